package org.calderon.mesh;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/** A hierarchy of boxes round the cells of a mesh. Its depth follows the grading, so tiny cells cost no more. */
final class BoxTree {
    private static final int LEAF_CELLS = 8;

    private final Mesh mesh;
    private final int[] order;
    private final Branch root;

    /** Holds the cells {@code order[from]} to {@code order[to - 1]}. A leaf has no children. */
    private record Branch(
            double[] min,
            double[] max,
            int from,
            int to,
            @Nullable Branch low,
            @Nullable Branch high) {
        double distance(double[] point) {
            double sum = 0;
            for (int axis = 0; axis < min.length; axis++) {
                double gap = Math.max(0, Math.max(min[axis] - point[axis], point[axis] - max[axis]));
                sum += gap * gap;
            }
            return Math.sqrt(sum);
        }
    }

    BoxTree(Mesh mesh) {
        this.mesh = mesh;
        order = IntStream.range(0, mesh.cellCount()).toArray();
        root = build(CellGeometry.centroidsOf(mesh), 0, order.length);
    }

    /** The cell whose {@code distance} from the point is least and under {@code reach}, or -1. */
    int nearest(double[] point, double reach, IntToDoubleFunction distance) {
        Search search = new Search(point, reach, distance);
        search.visit(root, root.distance(point));
        return search.cell;
    }

    private final class Search {
        private final double[] point;
        private final IntToDoubleFunction distance;
        private double least;
        private int cell = -1;

        Search(double[] point, double reach, IntToDoubleFunction distance) {
            this.point = point;
            this.distance = distance;
            least = reach;
        }

        void visit(Branch branch, double gap) {
            if (!(gap < least)) {
                return;
            }
            Branch low = branch.low();
            Branch high = branch.high();
            if (low == null || high == null) {
                for (int k = branch.from(); k < branch.to() && least > 0; k++) {
                    double found = distance.applyAsDouble(order[k]);
                    if (found < least) {
                        least = found;
                        cell = order[k];
                    }
                }
                return;
            }
            double toLow = low.distance(point);
            double toHigh = high.distance(point);
            visit(toLow <= toHigh ? low : high, Math.min(toLow, toHigh));
            visit(toLow <= toHigh ? high : low, Math.max(toLow, toHigh));
        }
    }

    private Branch build(double[] centroids, int from, int to) {
        int d = mesh.dimension();
        double[] min = Vectors.filled(d, Double.POSITIVE_INFINITY);
        double[] max = Vectors.filled(d, Double.NEGATIVE_INFINITY);
        if (to - from <= LEAF_CELLS) {
            for (int k = from; k < to; k++) {
                for (int corner = 0; corner <= d; corner++) {
                    include(mesh.coordinates(), mesh.cellNode(order[k], corner), min, max);
                }
            }
            return new Branch(min, max, from, to, null, null);
        }
        for (int k = from; k < to; k++) {
            include(centroids, order[k], min, max);
        }
        int middle = partition(centroids, from, to, new Box(min, max));
        Branch low = build(centroids, from, middle);
        Branch high = build(centroids, middle, to);
        Arrays.setAll(min, axis -> Math.min(low.min()[axis], high.min()[axis]));
        Arrays.setAll(max, axis -> Math.max(low.max()[axis], high.max()[axis]));
        return new Branch(min, max, from, to, low, high);
    }

    /** Sorts the cells into the two halves of their centroids' box, cut across its longest side. */
    private int partition(double[] centroids, int from, int to, Box box) {
        int d = mesh.dimension();
        int longest = 0;
        for (int axis = 1; axis < d; axis++) {
            longest = box.extent(axis) > box.extent(longest) ? axis : longest;
        }
        double cut = box.center(longest);
        int middle = from;
        for (int k = from; k < to; k++) {
            int cell = order[k];
            if (centroids[cell * d + longest] < cut) {
                order[k] = order[middle];
                order[middle++] = cell;
            }
        }
        return middle == from || middle == to ? (from + to) >>> 1 : middle;
    }

    private static void include(double[] points, int point, double[] min, double[] max) {
        for (int axis = 0; axis < min.length; axis++) {
            double x = points[point * min.length + axis];
            min[axis] = Math.min(min[axis], x);
            max[axis] = Math.max(max[axis], x);
        }
    }
}
