package org.calderon.api.inverse;

import java.util.List;
import java.util.function.Supplier;
import org.calderon.linalg.SparseMatrix;
import org.osgi.annotation.versioning.ProviderType;

/** Minimise ½‖r(x)‖² + R(x) within bounds, where r is the weighted residual and R includes its weight. */
@ProviderType
public interface Problem {
    Bounds bounds();

    /** Solves the forward problem at x, which must be within the bounds. This is the costly call. */
    Misfit misfit(double[] x);

    /** R during the given iteration, counted from 0. It is the same object for as long as the weight stays the same. */
    Regularization regularization(int iteration);

    /**
     * The diagonal of the L² inner product, scaled so that a large change of the whole unknown has a norm near 1.
     * Gradients are partial derivatives; divided by this they no longer depend on the mesh.
     */
    double[] mass();

    /** The H¹ inner product, scaled likewise: symmetric and positive definite. */
    SparseMatrix metric();

    /** A factor of at least 1 by which tolerances may be loosened, because the answer only starts another problem. */
    default double slack() {
        return 1;
    }

    /**
     * Does costly work that depends on the inputs alone and changes nothing, such as solving for a step. A resumed run
     * takes the answer from its checkpoint instead. Misfits and their products are remembered without this.
     */
    default double[] remembered(List<double[]> inputs, Supplier<double[]> work) {
        return work.get();
    }
}
