package org.calderon.api.weight;

import java.util.OptionalDouble;
import org.calderon.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Chooses the weight of the penalty, and minimises with it. A study names it in {@code regularizer.rule}, and its
 * settings are keys of {@code [regularizer]}. It is asked once for each of the penalty's relaxations, and for each mesh.
 */
@ConsumerType
public interface WeightRule {
    /** Refuses settings that it cannot work with, before any work is done. */
    default void check(OptionalDouble givenWeight, Settings settings) {}

    /** Must return as soon as a trial was cancelled. */
    WeightChoice choose(WeightTask task, Settings settings);
}
