package org.calderon.internal.objects;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.calderon.linalg.SparsePattern;

/** Parts the positive values of a nodal field among their peaks, as a watershed parts a landscape among its lakes. */
final class Basins {
    private Basins() {}

    /**
     * The nodes of each basin, the highest first. Nodes are flooded from the top, and where two basins meet above a share
     * of the lower one's peak they become one.
     *
     * @param least nodes below this belong to none
     */
    static List<int[]> of(double[] values, SparsePattern neighbours, double least, double saddle) {
        int[] falling = IntStream.range(0, values.length)
                .filter(node -> values[node] >= least)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -values[node]))
                .mapToInt(Integer::intValue)
                .toArray();
        // Each flooded node points to a higher one of its basin, and a peak to itself.
        int[] uphill = new int[values.length];
        Arrays.fill(uphill, -1);
        for (int node : falling) {
            int[] flooded = Arrays.stream(
                            neighbours.columnIndex(),
                            neighbours.rowStart()[node],
                            neighbours.rowStart()[node + 1])
                    .filter(next -> uphill[next] >= 0)
                    .toArray();
            uphill[node] = IntStream.of(flooded).reduce(node, (a, b) -> a == node || values[b] > values[a] ? b : a);
            for (int next : flooded) {
                int own = peak(uphill, node);
                int other = peak(uphill, next);
                int lower = values[own] < values[other] ? own : other;
                if (own != other && values[node] > saddle * values[lower]) {
                    uphill[lower] = own + other - lower;
                }
            }
        }
        Map<Integer, IntStream.Builder> basins = new LinkedHashMap<>();
        for (int node : falling) {
            basins.computeIfAbsent(peak(uphill, node), peak -> IntStream.builder())
                    .add(node);
        }
        return basins.values().stream().map(nodes -> nodes.build().toArray()).toList();
    }

    private static int peak(int[] uphill, int node) {
        int at = node;
        while (uphill[at] != at) {
            uphill[at] = uphill[uphill[at]];
            at = uphill[at];
        }
        return at;
    }
}
