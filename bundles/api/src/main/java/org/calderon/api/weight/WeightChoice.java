package org.calderon.api.weight;

import java.util.Optional;

/**
 * What a rule has settled on.
 *
 * @param task the one that the trial was made with: that which the rule was given, or one derived from it
 * @param belief empty if the rule takes the errors as they are given
 * @param remark why the rule did not reach its aim, for the user; empty if it did
 */
public record WeightChoice(WeightTask task, Trial trial, Optional<Belief> belief, Optional<String> remark) {
    /**
     * What a rule has found from the data.
     *
     * @param noise the standard deviation s of an entry of the misfit's residual
     * @param priorWeight the α for which α·R/s² best describes the truth; the trial's weight may be more cautious
     */
    public record Belief(double noise, double priorWeight) {}

    /** A choice that takes the errors as they are given. */
    public WeightChoice(WeightTask task, Trial trial) {
        this(task, trial, Optional.empty(), Optional.empty());
    }
}
