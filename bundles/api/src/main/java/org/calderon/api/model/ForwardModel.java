package org.calderon.api.model;

import java.util.List;
import org.calderon.api.InputException;
import org.calderon.api.io.DataSet;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One kind of physics. It knows no regularizer and no optimizer.
 *
 * <p>Its designated settings are the study's table {@code [model]}. It declares any further table, such as {@code
 * [mesh]}, with an {@code @ObjectClassDefinition} whose {@code pid} is the component's name, a dot and the table's name.
 */
@ConsumerType
public interface ForwardModel {
    /** Whether this model explains such data, so that {@code calderon invert} may choose it. */
    default boolean explains(DataSet data) {
        return false;
    }

    /**
     * The default study for the data and settings given so far: a device's geometry, an error model, a regularizer. A
     * later assumption overrides an earlier one, the user overrides all, and what takes effect is printed.
     */
    default List<Assumption> assumptions(Setup setup) {
        return List.of();
    }

    /**
     * Whether the user has stated the errors of the readings in a setting of this model. If neither that nor {@code
     * [noise]} states them, their level is found from the data.
     */
    default boolean statesErrors(Setup setup) {
        return false;
    }

    /**
     * Turns settings and data into an experiment.
     *
     * @throws InputException if they do not describe one
     */
    Experiment prepare(Setup setup);
}
