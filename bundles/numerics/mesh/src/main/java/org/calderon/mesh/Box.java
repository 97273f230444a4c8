package org.calderon.mesh;

import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;

/** A box along the axes, given by its lowest and highest corner. */
public record Box(double[] min, double[] max) {
    /** The smallest box that holds every node. */
    public static Box of(Mesh mesh) {
        return around(mesh.coordinates(), mesh.dimension());
    }

    static Box around(double[] points, int dimension) {
        double[] min = Vectors.filled(dimension, Double.POSITIVE_INFINITY);
        double[] max = Vectors.filled(dimension, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < points.length; k++) {
            int axis = k % dimension;
            min[axis] = Math.min(min[axis], points[k]);
            max[axis] = Math.max(max[axis], points[k]);
        }
        return new Box(min, max);
    }

    public double extent(int axis) {
        return max[axis] - min[axis];
    }

    public double center(int axis) {
        return (min[axis] + max[axis]) / 2;
    }

    /** Whether a point lies within {@code margin} of the box along each axis, allowing for rounding. */
    public boolean holds(double[] point, double margin) {
        return IntStream.range(0, min.length)
                .allMatch(axis -> Math.abs(point[axis] - center(axis)) <= extent(axis) * (0.5 + 1e-9) + margin);
    }

    /** The length of the diagonal. */
    public double diameter() {
        return Vectors.norm(Vectors.minus(max, min));
    }
}
