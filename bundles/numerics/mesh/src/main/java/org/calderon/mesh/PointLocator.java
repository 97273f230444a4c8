package org.calderon.mesh;

import java.util.Arrays;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** Finds the cell that holds a point, in logarithmic time on any grading. Safe to share between threads. */
public final class PointLocator {
    /** A barycentric coordinate this close to zero is zero, spoilt by rounding. */
    private static final double ROUNDING = 1e-12;

    private final Mesh mesh;
    private final BoxTree tree;
    private final double tolerance;

    public PointLocator(Mesh mesh) {
        this.mesh = mesh;
        tree = new BoxTree(mesh);
        tolerance = 64 * Math.ulp(Vectors.maxAbs(mesh.coordinates()));
    }

    /** A cell that holds the point, on its faces included, or -1 if the point is outside the mesh. */
    public int cellAt(double[] point) {
        requirePoint(point);
        return tree.nearest(point, tolerance, cell -> holds(cell, point) ? 0 : Double.POSITIVE_INFINITY);
    }

    /** A cell that holds the point or, outside the mesh, the cell at the least distance from it. */
    public int nearestCell(double[] point) {
        int holder = cellAt(point);
        return holder >= 0 ? holder : tree.nearest(point, Double.POSITIVE_INFINITY, cell -> distance(cell, point));
    }

    /**
     * The matrix, points by nodes, that evaluates a piecewise linear field. It stores no zeros. A point outside takes
     * the nearest cell with its negative weights set to zero, so every row is a convex combination.
     */
    public SparseMatrix interpolation(double[] flatPoints) {
        int d = mesh.dimension();
        if (flatPoints.length % d != 0) {
            throw new IllegalArgumentException(flatPoints.length + " coordinates are not whole points in " + d + "D");
        }
        SparseBuilder builder = new SparseBuilder(flatPoints.length / d, mesh.nodeCount());
        for (int row = 0; row < flatPoints.length / d; row++) {
            double[] point = Arrays.copyOfRange(flatPoints, row * d, (row + 1) * d);
            int cell = nearestCell(point);
            double[] weights = barycentric(cell, point, gradients(cell));
            Arrays.setAll(weights, corner -> weights[corner] > ROUNDING ? weights[corner] : 0);
            double sum = Vectors.sum(weights);
            for (int corner = 0; corner <= d; corner++) {
                if (weights[corner] > 0) {
                    builder.add(row, mesh.cellNode(cell, corner), weights[corner] / sum);
                }
            }
        }
        return builder.build();
    }

    private boolean holds(int cell, double[] point) {
        int d = mesh.dimension();
        double[] gradients = gradients(cell);
        double[] weights = barycentric(cell, point, gradients);
        for (int corner = 0; corner <= d; corner++) {
            double slope = 0;
            for (int axis = 0; axis < d; axis++) {
                slope += Math.abs(gradients[corner * d + axis]);
            }
            if (!(weights[corner] >= -tolerance * slope)) {
                return false;
            }
        }
        return true;
    }

    /** The distance to a cell from a point outside it. */
    private double distance(int cell, double[] point) {
        int d = mesh.dimension();
        double least = Double.POSITIVE_INFINITY;
        double[][] face = new double[d][];
        for (int first = 0; first <= d; first++) {
            for (int k = 0; k < d; k++) {
                face[k] = mesh.point(mesh.cellNode(cell, (first + k) % (d + 1)));
            }
            double distance = d == 2
                    ? Simplices.distanceToSegment(point, face[0], face[1])
                    : Simplices.distanceToTriangle(point, face);
            least = Math.min(least, distance);
        }
        return least;
    }

    private double[] gradients(int cell) {
        double[] gradients = new double[mesh.dimension() * (mesh.dimension() + 1)];
        Simplices.gradients(mesh, cell, gradients, 0);
        return gradients;
    }

    private double[] barycentric(int cell, double[] point, double[] gradients) {
        int d = mesh.dimension();
        double[] weights = new double[d + 1];
        weights[0] = 1;
        for (int axis = 0; axis < d; axis++) {
            double offset = point[axis] - mesh.coordinate(mesh.cellNode(cell, 0), axis);
            for (int corner = 0; corner <= d; corner++) {
                weights[corner] += gradients[corner * d + axis] * offset;
            }
        }
        return weights;
    }

    private void requirePoint(double[] point) {
        if (point.length != mesh.dimension() || !Vectors.allFinite(point)) {
            throw new IllegalArgumentException(Arrays.toString(point) + " is not a point in " + mesh.dimension() + "D");
        }
    }
}
