package org.calderon.optimizer.primaldual;

import java.util.Arrays;
import org.calderon.descent.Factorizer;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseCholesky;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** The proximal map of the linearised misfit in a sparse metric P. P may have more columns than J, which J ignores. */
@FunctionalInterface
interface DataProx {
    /** The d that minimises ½‖residual + J·d‖² + force·d + ½ dᵀPd. */
    double[] step(double[] residual, double[] force);

    static DataProx of(DenseMatrix jacobian, SparseMatrix metric, Factorizer factorizer) {
        return jacobian.rows() < metric.rows()
                ? inDataSpace(jacobian, factorizer.factor(metric), metric.rows())
                : inParameterSpace(jacobian, metric);
    }

    /** The new residual e solves (I + JP⁻¹Jᵀ)·e = residual − JP⁻¹·force, and d = −P⁻¹(force + Jᵀe). */
    private static DataProx inDataSpace(DenseMatrix jacobian, SparseCholesky metric, int size) {
        int rows = jacobian.rows();
        DenseMatrix padded =
                new DenseMatrix(size, rows, Arrays.copyOf(jacobian.transpose().values(), size * rows));
        DenseMatrix smoothed = metric.solve(padded);
        DenseCholesky small = factor(Dense.transposeMultiply(padded, smoothed), 1);
        return (residual, force) -> {
            double[] left = small.solve(Vectors.minus(residual, smoothed.transposeTimes(force)));
            return Vectors.scaled(-1, metric.solve(Vectors.plus(force, padded.times(left))));
        };
    }

    private static DataProx inParameterSpace(DenseMatrix jacobian, SparseMatrix metric) {
        int size = metric.rows();
        int columns = jacobian.columns();
        double[] gram = Dense.gramOfColumns(jacobian).values();
        DenseMatrix normal = new DenseMatrix(size, size);
        for (int i = 0; i < columns; i++) {
            System.arraycopy(gram, i * columns, normal.values(), i * size, columns);
        }
        metric.forEach(normal::add);
        DenseCholesky factor = factor(normal, 0);
        return (residual, force) -> Vectors.scaled(
                -1, factor.solve(Vectors.plus(force, Arrays.copyOf(jacobian.transposeTimes(residual), size))));
    }

    /** Adds a shift to the diagonal, and enough besides to outweigh the rounding of a product. */
    private static DenseCholesky factor(DenseMatrix matrix, double shift) {
        for (int i = 0; i < matrix.rows(); i++) {
            matrix.add(i, i, shift + 1e-13 * matrix.get(i, i));
        }
        return DenseCholesky.of(matrix);
    }
}
