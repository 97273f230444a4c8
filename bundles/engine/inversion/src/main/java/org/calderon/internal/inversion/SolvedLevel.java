package org.calderon.internal.inversion;

import java.util.Optional;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.model.Discretization;
import org.calderon.api.weight.Trial;
import org.calderon.api.weight.WeightChoice;

/**
 * A task, as it was discretised and solved on its meshes.
 *
 * @param belief and {@code remark}: see {@link WeightChoice}
 */
record SolvedLevel(
        Task task,
        DiscreteProblem problem,
        Trial minimum,
        Optional<WeightChoice.Belief> belief,
        Optional<String> remark) {
    Discretization meshes() {
        return task.physics().meshes();
    }

    Estimate estimate() {
        return problem.unknowns().decode(minimum.x());
    }
}
