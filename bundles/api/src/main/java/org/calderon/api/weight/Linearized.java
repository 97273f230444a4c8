package org.calderon.api.weight;

import java.util.Optional;
import org.calderon.api.inverse.Misfit;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseMatrix;

/**
 * The residual r + J·δ and the penalty gᵀδ + ½δᵀ·H·δ about one point x.
 *
 * @param jacobian J, if the model gives it whole; it must not be changed
 * @param gradient g
 * @param curvature H. It depends on x alone, and for an edge-preserving penalty it is the lagged diffusivity.
 * @param mass see {@link org.calderon.api.inverse.Problem#mass}
 * @param fields the number of sought fields. They stand at the start of x, each with {@code fieldSize} entries.
 */
public record Linearized(
        Misfit misfit,
        Optional<DenseMatrix> jacobian,
        double[] gradient,
        SparseMatrix curvature,
        double[] mass,
        int fields,
        int fieldSize) {}
