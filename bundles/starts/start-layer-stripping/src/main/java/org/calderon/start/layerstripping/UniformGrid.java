package org.calderon.start.layerstripping;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** The nodes of a uniform grid in 2D or 3D, numbered with x changing fastest. Its first node is the origin. */
final class UniformGrid {
    private final int[] counts;
    private final int[] strides;
    private final double spacing;
    private final int[] inner;
    private final int[] rim;

    /** The inner box runs from index {@code from} to index {@code to} along each axis. */
    UniformGrid(int[] counts, double spacing, int[] from, int[] to) {
        this.counts = counts.clone();
        this.spacing = spacing;
        strides = new int[counts.length + 1];
        strides[0] = 1;
        for (int axis = 0; axis < counts.length; axis++) {
            strides[axis + 1] = strides[axis] * counts[axis];
        }
        IntUnaryOperator clearance = node -> IntStream.range(0, counts.length)
                .map(axis -> Math.min(index(node, axis) - from[axis], to[axis] - index(node, axis)))
                .min()
                .orElseThrow();
        inner = IntStream.range(0, size())
                .filter(node -> clearance.applyAsInt(node) > 0)
                .toArray();
        rim = IntStream.range(0, size())
                .filter(node -> clearance.applyAsInt(node) == 0)
                .toArray();
    }

    int dimension() {
        return counts.length;
    }

    int size() {
        return strides[counts.length];
    }

    double spacing() {
        return spacing;
    }

    int stride(int axis) {
        return strides[axis];
    }

    int last(int axis) {
        return counts[axis] - 1;
    }

    int index(int node, int axis) {
        return node / strides[axis] % counts[axis];
    }

    double[] point(int node) {
        return Vectors.of(dimension(), axis -> spacing * index(node, axis));
    }

    /** The nodes strictly inside the inner box, in rising order. */
    int[] inner() {
        return inner;
    }

    /** The nodes on the boundary of the inner box. */
    int[] rim() {
        return rim;
    }

    /** The neighbours of a node that is not on the grid's boundary. */
    int[] neighbours(int node) {
        int[] neighbours = new int[2 * dimension()];
        Arrays.setAll(neighbours, k -> node + (k % 2 == 0 ? -1 : 1) * strides[k / 2]);
        return neighbours;
    }

    /** A field with the given values at the inner nodes and {@code outside} elsewhere. */
    double[] spread(double[] values, double outside) {
        double[] field = Vectors.filled(size(), outside);
        for (int k = 0; k < inner.length; k++) {
            field[inner[k]] = values[k];
        }
        return field;
    }

    /** ∇u·∇u at an inner node, by centred differences. */
    double squaredGradient(double[] u, int node) {
        double sum = 0;
        for (int axis = 0; axis < dimension(); axis++) {
            double slope = (u[node + strides[axis]] - u[node - strides[axis]]) / (2 * spacing);
            sum += slope * slope;
        }
        return sum;
    }

    /** Multilinear interpolation from the nodes to the points. */
    SparseMatrix sampling(List<double[]> points) {
        SparseBuilder matrix = new SparseBuilder(points.size(), size());
        for (int row = 0; row < points.size(); row++) {
            for (int corner = 0; corner < 1 << dimension(); corner++) {
                int node = 0;
                double weight = 1;
                for (int axis = 0; axis < dimension(); axis++) {
                    double place = points.get(row)[axis] / spacing;
                    int below = Math.max(0, Math.min(last(axis) - 1, (int) place));
                    int step = (corner >> axis) & 1;
                    node += (below + step) * strides[axis];
                    weight *= step == 1 ? place - below : 1 - (place - below);
                }
                matrix.add(row, node, weight);
            }
        }
        return matrix.build();
    }
}
