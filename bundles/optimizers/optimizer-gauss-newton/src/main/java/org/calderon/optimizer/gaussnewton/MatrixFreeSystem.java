package org.calderon.optimizer.gaussnewton;

import org.calderon.descent.ConjugateGradients;
import org.calderon.descent.Factorizer;
import org.calderon.descent.Iterate;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** Conjugate gradients on products with J and Jᵀ, preconditioned by the penalty's curvature. */
record MatrixFreeSystem(
        Iterate current, SparseMatrix curvature, SparseMatrix metric, GaussNewton.Config config, Factorizer factorizer)
        implements NewtonSystem {

    @Override
    public double[] times(double[] v) {
        return Vectors.plus(current.misfit().transposeTimes(current.misfit().times(v)), curvature.times(v));
    }

    @Override
    public double[] solve(double[] rightSide, boolean[] fixed) {
        SparseCholesky preconditioner = factorizer.factor(definite(curvature, metric), fixed);
        return ConjugateGradients.solve(
                v -> Factorizer.free(times(v), fixed),
                preconditioner::solve,
                Factorizer.free(rightSide, fixed),
                config.cgTolerance(),
                config.cgIterations());
    }

    /** The curvature with enough of the metric to be invertible. */
    static SparseMatrix definite(SparseMatrix curvature, SparseMatrix metric) {
        double ratio = Vectors.sum(curvature.diagonalEntries()) / Vectors.sum(metric.diagonalEntries());
        return curvature.plusScaled(ratio > 0 ? 1e-3 * ratio : 1, metric);
    }
}
