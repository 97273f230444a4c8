package org.calderon.descent;

import org.calderon.api.inverse.Problem;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The inner product P in which a first-order method takes its gradients. It follows the iterate, and costs no solve of
 * the model. One instance serves one minimisation.
 */
public final class Preconditioner {
    /** What P is. */
    public enum Kind {
        /** The penalty's curvature, made definite by some mass. Where the penalty has none it is {@link #H1}. */
        CURVATURE,
        H1,
        L2
    }

    private static final double SMOOTH_SHARE = 0.3;

    private final Problem problem;
    private final Kind kind;
    private final SparseMatrix mass;
    private final Factorizer factorizer = new Factorizer();
    private double @Nullable [] smoothField;

    /**
     * P at one iterate.
     *
     * @param curvature that of the penalty
     * @param fixed the entries that the gradient presses against their bounds
     */
    public record Local(SparseMatrix curvature, SparseMatrix matrix, boolean[] fixed, SparseCholesky factor) {
        /** P⁻¹·v among the entries that are not fixed, and zero for the others. */
        public double[] solve(double[] v) {
            return factor.solve(Factorizer.free(v, fixed));
        }

        /** vᵀ·P·v. */
        public double energy(double[] v) {
            return Vectors.dot(v, matrix.times(v));
        }
    }

    public Preconditioner(Problem problem, Kind kind) {
        this.problem = problem;
        this.kind = kind;
        this.mass = SparseMatrix.diagonal(problem.mass());
    }

    public Local at(Iterate current) {
        SparseMatrix curvature = current.regularization().curvature(current.x());
        SparseMatrix matrix = switch (kind) {
            case CURVATURE -> definite(curvature, current);
            case H1 -> problem.metric();
            case L2 -> mass;
        };
        boolean[] fixed = problem.bounds().binding(current.x(), current.gradient());
        return new Local(curvature, matrix, fixed, factorizer.factor(matrix, fixed));
    }

    /**
     * The penalty has no curvature along some fields, such as constants, so its matrix alone is singular. The mass that
     * is added gives those fields about the curvature of a smooth one. The amount does not depend on the mesh, and is
     * proportional to the weight.
     */
    private SparseMatrix definite(SparseMatrix curvature, Iterate current) {
        double meanDiagonal = Vectors.sum(curvature.diagonalEntries()) / Vectors.sum(problem.mass());
        if (!(meanDiagonal > 1e-100)) {
            return problem.metric();
        }
        if (smoothField == null) {
            SparseCholesky smoother = SparseCholesky.of(problem.metric());
            smoothField = smoother.solve(mass.times(smoother.solve(current.gradient())));
        }
        double smooth = Vectors.dot(smoothField, curvature.times(smoothField))
                / Vectors.dot(smoothField, mass.times(smoothField));
        double least = 1e-9 * meanDiagonal;
        return curvature.plusScaled(smooth > least ? SMOOTH_SHARE * smooth : least, mass);
    }
}
