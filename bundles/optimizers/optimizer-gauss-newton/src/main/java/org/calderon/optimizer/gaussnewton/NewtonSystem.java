package org.calderon.optimizer.gaussnewton;

import java.util.Optional;
import org.calderon.api.inverse.Problem;
import org.calderon.descent.Factorizer;
import org.calderon.descent.Iterate;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Parallel;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** The matrix JᵀJ + H of a Gauss–Newton step, where H is the penalty's curvature. */
interface NewtonSystem {
    /** The most floating-point operations that {@code auto} spends on a direct step. */
    double DIRECT_LIMIT = 2e11;

    double[] times(double[] v);

    /** Solves for the entries that are not fixed, and gives zero for the others. */
    double[] solve(double[] rightSide, boolean[] fixed);

    static NewtonSystem at(
            Iterate current,
            SparseMatrix curvature,
            Problem problem,
            GaussNewton.Config config,
            Factorizer factorizer) {
        GaussNewton.Solver solver = config.solver();
        Optional<DenseMatrix> whole = solver == GaussNewton.Solver.CG
                ? Optional.empty()
                : current.misfit().jacobian();
        if (whole.isEmpty()) {
            return new MatrixFreeSystem(current, curvature, problem.metric(), config, factorizer);
        }
        DenseMatrix jacobian = whole.get();
        GaussNewton.Solver chosen =
                solver == GaussNewton.Solver.AUTO ? cheapest(jacobian.rows(), jacobian.columns()) : solver;
        if (chosen == GaussNewton.Solver.STORED_CG) {
            return new StoredSystem(jacobian, curvature, problem.metric(), config, factorizer);
        }
        SparseMatrix shift = shift(jacobian, curvature, problem.mass());
        return chosen == GaussNewton.Solver.DATA_SPACE
                ? new DataSpaceSystem(jacobian, curvature, shift, factorizer)
                : new ParameterSpaceSystem(jacobian, curvature.plusScaled(1e-2, shift));
    }

    /** For a stored Jacobian of m rows and n columns. */
    static GaussNewton.Solver cheapest(double m, double n) {
        double operations = m < n ? m * m * n + m * m * m / 3 : m * n * n + n * n * n / 3;
        if (operations > DIRECT_LIMIT) {
            return GaussNewton.Solver.STORED_CG;
        }
        return m < n ? GaussNewton.Solver.DATA_SPACE : GaussNewton.Solver.PARAMETER_SPACE;
    }

    /** A multiple of the mass that is negligible beside both terms, yet makes the curvature safely invertible. */
    private static SparseMatrix shift(DenseMatrix jacobian, SparseMatrix curvature, double[] mass) {
        double[] squares = new double[mass.length];
        double[] values = jacobian.values();
        Parallel.forRanges(mass.length, 1024, (from, to) -> {
            for (int row = 0; row < jacobian.rows(); row++) {
                addSquares(values, row * mass.length, squares, from, to);
            }
        });
        double dataTrace = Vectors.sum(Vectors.of(mass.length, i -> squares[i] / mass[i]));
        double level =
                Math.max(1e-11 * dataTrace, 1e-11 * Vectors.sum(curvature.diagonalEntries()) / Vectors.sum(mass));
        // Rounded to a power of two, the shift mostly stays the same from one step to the next. For a quadratic penalty
        // the shifted matrix is then unchanged, and its Cholesky factor is used again.
        double rounded = Math.scalb(1.0, Math.getExponent(Math.max(level, Double.MIN_NORMAL)) + 1);
        return SparseMatrix.diagonal(Vectors.scaled(rounded, mass));
    }

    private static void addSquares(double[] values, int offset, double[] squares, int from, int to) {
        for (int i = from; i < to; i++) {
            squares[i] += values[offset + i] * values[offset + i];
        }
    }
}
