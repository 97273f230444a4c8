package org.calderon.timedomain;

import java.util.stream.IntStream;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** The rows of a sparse matrix that are not empty, for products that need no new array. */
record SparseRows(int[] rows, int[] start, int[] columns, double[] values) {
    /** Entries no larger than {@code negligible} are dropped. */
    static SparseRows of(SparseMatrix matrix, double negligible) {
        int[] rowStart = matrix.pattern().rowStart();
        int[] kept = IntStream.range(0, matrix.values().length)
                .filter(at -> Math.abs(matrix.values()[at]) > negligible)
                .toArray();
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder start = IntStream.builder();
        for (int k = 0, row = -1; k < kept.length; k++) {
            if (kept[k] >= rowStart[row + 1]) {
                while (kept[k] >= rowStart[row + 1]) {
                    row++;
                }
                rows.add(row);
                start.add(k);
            }
        }
        return new SparseRows(
                rows.build().toArray(),
                start.add(kept.length).build().toArray(),
                IntStream.of(kept).map(at -> matrix.pattern().columnIndex()[at]).toArray(),
                Vectors.of(kept.length, k -> matrix.values()[kept[k]]));
    }

    /** y[offset + i] −= factors[i] · (row first + i of A) · (x from x0 on), for i from {@code from} to {@code to - 1}. */
    void subtract(int first, int from, int to, double[] factors, double[] x, int x0, double[] y, int offset) {
        for (int k = Slabs.below(rows, first + from); k < rows.length && rows[k] < first + to; k++) {
            double sum = 0;
            for (int at = start[k]; at < start[k + 1]; at++) {
                sum += values[at] * x[x0 + columns[at]];
            }
            int i = rows[k] - first;
            y[offset + i] -= factors[i] * sum;
        }
    }
}
