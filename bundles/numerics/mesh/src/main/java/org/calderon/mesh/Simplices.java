package org.calderon.mesh;

import org.calderon.linalg.Vectors;

/** Geometry of single simplices, each given as a run of node numbers that begins at {@code nodes[at]}. */
final class Simplices {
    private Simplices() {}

    static double squaredDistance(double[] x, int dimension, int a, int b) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double difference = x[a * dimension + axis] - x[b * dimension + axis];
            sum += difference * difference;
        }
        return sum;
    }

    /** The longest edge. */
    static double diameter(Mesh mesh, int[] nodes, int at, int corners) {
        double longest = 0;
        for (int i = at; i < at + corners; i++) {
            for (int j = at; j < i; j++) {
                longest = Math.max(longest, squaredDistance(mesh.coordinates(), mesh.dimension(), nodes[i], nodes[j]));
            }
        }
        return Math.sqrt(longest);
    }

    /** The determinant of a cell's edge vectors from corner 0: d! times its signed volume. */
    static double determinant(double[] x, int dimension, int[] nodes, int at) {
        int a = nodes[at] * dimension;
        int b = nodes[at + 1] * dimension;
        int c = nodes[at + 2] * dimension;
        double ux = x[b] - x[a];
        double uy = x[b + 1] - x[a + 1];
        double vx = x[c] - x[a];
        double vy = x[c + 1] - x[a + 1];
        if (dimension == 2) {
            return ux * vy - uy * vx;
        }
        int d = nodes[at + 3] * dimension;
        double uz = x[b + 2] - x[a + 2];
        double vz = x[c + 2] - x[a + 2];
        return (uy * vz - uz * vy) * (x[d] - x[a])
                + (uz * vx - ux * vz) * (x[d + 1] - x[a + 1])
                + (ux * vy - uy * vx) * (x[d + 2] - x[a + 2]);
    }

    /** A normal of a face whose length is the face's measure. */
    static double[] areaVector(Mesh mesh, int[] nodes, int at) {
        double[] origin = mesh.point(nodes[at]);
        double[] u = Vectors.minus(mesh.point(nodes[at + 1]), origin);
        if (mesh.dimension() == 2) {
            return new double[] {u[1], -u[0]};
        }
        return Vectors.scaled(0.5, cross(u, Vectors.minus(mesh.point(nodes[at + 2]), origin)));
    }

    static double faceMeasure(Mesh mesh, int[] nodes, int at) {
        return Vectors.norm(areaVector(mesh, nodes, at));
    }

    /** Writes the gradients of a cell's barycentric coordinates from {@code out[at]} on, corner by corner. */
    static void gradients(Mesh mesh, int cell, double[] out, int at) {
        int d = mesh.dimension();
        double[] x = mesh.coordinates();
        int[] cells = mesh.cells();
        int first = cell * (d + 1);
        double inverse = 1 / determinant(x, d, cells, first);
        int origin = cells[first] * d;
        if (d == 2) {
            int b = cells[first + 1] * 2;
            int c = cells[first + 2] * 2;
            out[at + 2] = (x[c + 1] - x[origin + 1]) * inverse;
            out[at + 3] = (x[origin] - x[c]) * inverse;
            out[at + 4] = (x[origin + 1] - x[b + 1]) * inverse;
            out[at + 5] = (x[b] - x[origin]) * inverse;
        } else {
            // The gradient at a corner is the cross product of the edges to the next two, over the determinant.
            for (int corner = 1; corner <= 3; corner++) {
                int u = cells[first + 1 + corner % 3] * 3;
                int v = cells[first + 1 + (corner + 1) % 3] * 3;
                for (int axis = 0; axis < 3; axis++) {
                    int i = (axis + 1) % 3;
                    int j = (axis + 2) % 3;
                    out[at + 3 * corner + axis] = inverse
                            * ((x[u + i] - x[origin + i]) * (x[v + j] - x[origin + j])
                                    - (x[u + j] - x[origin + j]) * (x[v + i] - x[origin + i]));
                }
            }
        }
        for (int axis = 0; axis < d; axis++) {
            double sum = 0;
            for (int corner = 1; corner <= d; corner++) {
                sum += out[at + corner * d + axis];
            }
            out[at + axis] = -sum;
        }
    }

    /** How far along the segment from a to b, from 0 to 1, its nearest point to p lies. */
    static double nearestFraction(double[] p, double[] a, double[] b) {
        double along = 0;
        double squaredLength = 0;
        for (int axis = 0; axis < p.length; axis++) {
            along += (p[axis] - a[axis]) * (b[axis] - a[axis]);
            squaredLength += (b[axis] - a[axis]) * (b[axis] - a[axis]);
        }
        return Math.max(0, Math.min(1, along / squaredLength));
    }

    static double distanceToSegment(double[] p, double[] a, double[] b) {
        double t = nearestFraction(p, a, b);
        double sum = 0;
        for (int axis = 0; axis < p.length; axis++) {
            double difference = p[axis] - a[axis] - t * (b[axis] - a[axis]);
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }

    /** The distance from p to a triangle in space. */
    static double distanceToTriangle(double[] p, double[][] corners) {
        double[] normal = cross(Vectors.minus(corners[1], corners[0]), Vectors.minus(corners[2], corners[0]));
        double toRim = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 3; k++) {
            double[] from = corners[k];
            double[] to = corners[(k + 1) % 3];
            if (Vectors.dot(normal, cross(Vectors.minus(to, from), Vectors.minus(p, from))) < 0) {
                toRim = Math.min(toRim, distanceToSegment(p, from, to));
            }
        }
        return Double.isFinite(toRim)
                ? toRim
                : Math.abs(Vectors.dot(normal, Vectors.minus(p, corners[0]))) / Vectors.norm(normal);
    }

    private static double[] cross(double[] u, double[] v) {
        return new double[] {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
    }
}
