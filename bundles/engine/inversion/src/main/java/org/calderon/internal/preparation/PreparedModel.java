package org.calderon.internal.preparation;

import org.calderon.api.InputException;
import org.calderon.api.model.Experiment;
import org.calderon.internal.inversion.Footprint;
import org.calderon.internal.inversion.Physics;
import org.calderon.internal.inversion.Simulators;

/**
 * A study's forward model, set up for its experiment.
 *
 * @param simulators those of the experiment, which may remember their answers or work elsewhere
 */
public record PreparedModel(String name, Experiment experiment, Simulators simulators) {
    /** On the first meshes. */
    public Physics physics() {
        return new Physics(experiment, simulators, experiment.discretization(), name);
    }

    /** Refuses a mesh of so many nodes if it cannot fit in memory. */
    public void requireMemory(int nodes, String place, String fix) {
        Footprint.shortage(experiment, nodes).ifPresent(problem -> {
            throw new InputException(place, problem, fix);
        });
    }
}
