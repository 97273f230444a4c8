package org.calderon.linalg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A sparse matrix most of whose rows repeat a few stencils, as on a grid that is refined in places. Such rows are swept by
 * a vector kernel, with no indices to load, and only the others are stored.
 */
public final class StencilMatrix {
    private static final int GRAIN = 4096;

    /** A stencil is swept only if at least this share of the rows from its first to its last have it. */
    private static final double LEAST_SHARE = 0.1;

    private static final int LEAST_ROWS = 64;

    private final List<Sweep> sweeps = new ArrayList<>();
    private final double[] mask;
    private final int[] otherRows;
    private final SparseMatrix others;

    private record Sweep(int from, int to, int[] offsets, double[] values) {}

    /**
     * Entries are dropped, or taken as equal, within {@code negligible}.
     *
     * @param block the rows come in blocks of this many, such as the components of a vector, each with one main stencil
     */
    public StencilMatrix(SparseMatrix matrix, int block, double negligible) {
        int[] start = matrix.pattern().rowStart();
        int[] columns = matrix.pattern().columnIndex();
        double[] values = matrix.values();
        IntFunction<int[]> entries = row -> IntStream.range(start[row], start[row + 1])
                .filter(at -> Math.abs(values[at]) > negligible)
                .toArray();
        mask = new double[matrix.rows()];
        for (int first = 0; first < mask.length; first += block) {
            Map<Long, List<Integer>> alike = new LinkedHashMap<>();
            for (int row = first; row < first + block; row++) {
                long hash = 0;
                for (int at = start[row]; at < start[row + 1]; at++) {
                    hash = Math.abs(values[at]) > negligible
                            ? (hash * 1_000_003 + columns[at] - row) * 1_000_003
                                    + Float.floatToIntBits((float) values[at])
                            : hash;
                }
                if (hash != 0) {
                    alike.computeIfAbsent(hash, key -> new ArrayList<>()).add(row);
                }
            }
            List<Integer> rows = alike.values().stream()
                    .max(Comparator.comparingInt(List::size))
                    .orElse(List.of());
            if (rows.size() >= LEAST_ROWS && rows.size() >= LEAST_SHARE * (rows.get(rows.size() - 1) - rows.get(0))) {
                int model = rows.get(0);
                int[] own = entries.apply(model);
                Sweep sweep = new Sweep(
                        model,
                        rows.get(rows.size() - 1) + 1,
                        IntStream.of(own).map(at -> columns[at] - model).toArray(),
                        Vectors.of(own.length, k -> values[own[k]]));
                for (int row : rows) {
                    int[] at = entries.apply(row);
                    boolean same = at.length == own.length
                            && IntStream.range(0, at.length)
                                    .allMatch(k -> columns[at[k]] - row == sweep.offsets[k]
                                            && Math.abs(values[at[k]] - sweep.values[k]) <= negligible);
                    mask[row] = same ? 1 : 0;
                }
                sweeps.add(sweep);
            }
        }
        otherRows = IntStream.range(0, mask.length)
                .filter(row -> mask[row] == 0 && start[row + 1] > start[row] && entries.apply(row).length > 0)
                .toArray();
        SparseBuilder rest = new SparseBuilder(otherRows.length, matrix.columns());
        for (int k = 0; k < otherRows.length; k++) {
            for (int at : entries.apply(otherRows[k])) {
                rest.add(k, columns[at], values[at]);
            }
        }
        others = rest.build();
    }

    /** Sets y to A·x. It must hold zeros, or an earlier product, because empty rows may be left as they are. */
    public void multiply(double[] x, double[] y) {
        for (Sweep sweep : sweeps) {
            Parallel.forRanges(
                    sweep.to - sweep.from,
                    4 * GRAIN,
                    (from, to) -> ActiveKernels.STENCILS.stencil(
                            sweep.from + from, sweep.from + to, sweep.offsets, sweep.values, mask, x, y));
        }
        int[] start = others.pattern().rowStart();
        int[] columns = others.pattern().columnIndex();
        double[] values = others.values();
        Parallel.forRanges(otherRows.length, GRAIN, (from, to) -> {
            for (int k = from; k < to; k++) {
                double sum = 0;
                for (int at = start[k]; at < start[k + 1]; at++) {
                    sum += values[at] * x[columns[at]];
                }
                y[otherRows[k]] = sum;
            }
        });
    }
}
