package org.calderon.internal.inversion;

import java.util.Optional;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.Simulator;
import org.calderon.api.model.Subregion;
import org.calderon.mesh.Mesh;

/** Makes an experiment's simulators, which may do their work elsewhere. */
@FunctionalInterface
public interface Simulators {
    Simulator on(Mesh mesh, Optional<Subregion> unknown);

    /** The experiment's own. */
    static Simulators of(Experiment experiment) {
        return (mesh, unknown) ->
                unknown.map(region -> experiment.on(mesh, region)).orElseGet(() -> experiment.on(mesh));
    }
}
