package org.calderon.descent;

import java.util.Arrays;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.SymbolicCholesky;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/** Factors one matrix after another, and repeats neither an analysis nor a factorisation that still holds. One instance serves one thread. */
public final class Factorizer {
    private @Nullable SymbolicCholesky analysis;
    private @Nullable SparseCholesky latest;
    private double[] latestValues = {};

    public SparseCholesky factor(SparseMatrix matrix) {
        if (analysis == null || !analysis.pattern().equals(matrix.pattern())) {
            analysis = SymbolicCholesky.analyze(matrix.pattern());
            latest = null;
        }
        if (latest == null || !Arrays.equals(latestValues, matrix.values())) {
            latest = null;
            latestValues = matrix.values().clone();
            latest = analysis.factor(matrix);
        }
        return latest;
    }

    /** Factors the matrix with the rows and columns of the fixed entries replaced by those of the identity. */
    public SparseCholesky factor(SparseMatrix matrix, boolean[] fixed) {
        double[] values = matrix.values().clone();
        int[] rowStart = matrix.pattern().rowStart();
        int[] columns = matrix.pattern().columnIndex();
        for (int row = 0; row < fixed.length; row++) {
            for (int at = rowStart[row]; at < rowStart[row + 1]; at++) {
                if (fixed[row] || fixed[columns[at]]) {
                    values[at] = row == columns[at] ? 1 : 0;
                }
            }
        }
        return factor(new SparseMatrix(matrix.pattern(), values));
    }

    /** A copy of a vector with zeros for the fixed entries. */
    public static double[] free(double[] vector, boolean[] fixed) {
        return Vectors.of(vector.length, i -> fixed[i] ? 0 : vector[i]);
    }
}
