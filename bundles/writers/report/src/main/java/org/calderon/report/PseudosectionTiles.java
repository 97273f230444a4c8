package org.calderon.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/**
 * One rectangle for each reading of a pseudosection. Readings of about one depth form a row, and those in one place share
 * it side by side, so that none is hidden.
 *
 * @param mesh four nodes for each tile; its second coordinate is the negative depth
 * @param readings the reading of each tile
 */
record PseudosectionTiles(Mesh mesh, int[] readings) {
    /** Depths that differ by less than this share of the greatest lie in one row. */
    private static final double ROW = 0.02;

    /** Places that differ by less than this share of the whole width are the same. */
    private static final double SAME = 1e-3;

    /** Empty if the readings with a finite place do not spread along the line. */
    static Optional<PseudosectionTiles> of(double[] x, double[] depth) {
        int[] placed = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i] + depth[i]))
                .toArray();
        double[] places = IntStream.of(placed).mapToDouble(i -> x[i]).toArray();
        if (placed.length == 0 || Vectors.max(places) == Vectors.min(places)) {
            return Optional.empty();
        }
        double width = Vectors.max(places) - Vectors.min(places);
        double deepest =
                IntStream.of(placed).mapToDouble(i -> Math.abs(depth[i])).max().orElseThrow();
        List<int[]> rows = clusters(placed, depth, ROW * deepest);
        double[] levels = centres(rows, depth);
        List<List<int[]>> spots =
                rows.stream().map(row -> clusters(row, x, SAME * width)).toList();
        double[] gaps = spots.stream()
                .map(row -> centres(row, x))
                .flatMapToDouble(row -> IntStream.range(1, row.length).mapToDouble(k -> row[k] - row[k - 1]))
                .sorted()
                .toArray();
        double reach = 0.55 * (gaps.length == 0 ? width / rows.size() : gaps[gaps.length * 9 / 10]);
        double rowReach = rows.size() > 1 ? deepest : 0.05 * width;

        DoubleStream.Builder corners = DoubleStream.builder();
        IntStream.Builder order = IntStream.builder();
        for (int r = 0; r < rows.size(); r++) {
            double top = -edge(levels, r, -1, rowReach);
            double bottom = -edge(levels, r, 1, rowReach);
            double[] along = centres(spots.get(r), x);
            for (int s = 0; s < along.length; s++) {
                int[] sharing = spots.get(r).get(s);
                double left = edge(along, s, -1, reach);
                double step = (edge(along, s, 1, reach) - left) / sharing.length;
                for (int k = 0; k < sharing.length; k++) {
                    double from = left + k * step;
                    DoubleStream.of(from, bottom, from + step, bottom, from + step, top, from, top)
                            .forEach(corners);
                    order.add(sharing[k]);
                }
            }
        }
        int[] cells = IntStream.range(0, placed.length)
                .flatMap(tile -> IntStream.of(0, 1, 2, 0, 2, 3).map(corner -> 4 * tile + corner))
                .toArray();
        return Optional.of(new PseudosectionTiles(
                new Mesh(2, corners.build().toArray(), cells, new int[0], new int[0]),
                order.build().toArray()));
    }

    /** The nodal values that give each tile its reading's value. */
    double[] spread(double[] values) {
        return Vectors.of(4 * readings.length, node -> values[readings[node / 4]]);
    }

    /** Halfway to the neighbour on one side, or else as far as on the other, but no farther than the reach. */
    private static double edge(double[] centres, int k, int side, double reach) {
        int neighbour = k + side >= 0 && k + side < centres.length ? k + side : k - side;
        double half = centres.length == 1 ? reach : Math.abs(centres[neighbour] - centres[k]) / 2;
        return centres[k] + side * Math.min(reach, half);
    }

    private static List<int[]> clusters(int[] members, double[] key, double tolerance) {
        int[] sorted = IntStream.of(members)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> key[i]))
                .mapToInt(i -> i)
                .toArray();
        List<int[]> clusters = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= sorted.length; next++) {
            if (next == sorted.length || key[sorted[next]] - key[sorted[first]] > tolerance) {
                clusters.add(Arrays.copyOfRange(sorted, first, next));
                first = next;
            }
        }
        return clusters;
    }

    private static double[] centres(List<int[]> clusters, double[] key) {
        return clusters.stream()
                .mapToDouble(members ->
                        IntStream.of(members).mapToDouble(i -> key[i]).average().orElseThrow())
                .toArray();
    }
}
