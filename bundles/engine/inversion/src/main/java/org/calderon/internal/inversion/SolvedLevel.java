package org.calderon.internal.inversion;

import org.calderon.api.inverse.Estimate;
import org.calderon.api.model.Discretization;

/** A task, as it was discretised and solved on its meshes. */
record SolvedLevel(Task task, DiscreteProblem problem, Minimum minimum) {
    Discretization meshes() {
        return task.physics().meshes();
    }

    Estimate estimate() {
        return problem.unknowns().decode(minimum.x());
    }
}
