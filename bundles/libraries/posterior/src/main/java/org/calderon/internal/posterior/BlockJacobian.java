package org.calderon.internal.posterior;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.calderon.api.inverse.Misfit;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseMatrix;

/** Products of the Jacobian with many vectors at once, each of which is a row of a matrix. */
record BlockJacobian(Misfit misfit, Optional<DenseMatrix> whole) {
    /** The rows (J·v)ᵀ. */
    DenseMatrix times(DenseMatrix vectors) {
        return whole.map(jacobian ->
                        Dense.multiply(jacobian, vectors.transpose()).transpose())
                .orElseGet(() -> byRows(vectors, misfit::times));
    }

    /** The rows (Jᵀ·u)ᵀ. */
    DenseMatrix transposeTimes(DenseMatrix vectors) {
        return whole.map(jacobian -> Dense.multiply(vectors, jacobian))
                .orElseGet(() -> byRows(vectors, misfit::transposeTimes));
    }

    static DenseMatrix stacked(List<double[]> rows) {
        int columns = rows.get(0).length;
        DenseMatrix matrix = new DenseMatrix(rows.size(), columns);
        for (int i = 0; i < rows.size(); i++) {
            System.arraycopy(rows.get(i), 0, matrix.values(), i * columns, columns);
        }
        return matrix;
    }

    static List<double[]> rows(DenseMatrix matrix) {
        return IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toList();
    }

    static DenseMatrix byRows(DenseMatrix vectors, UnaryOperator<double[]> product) {
        return stacked(rows(vectors).stream().map(product).toList());
    }
}
