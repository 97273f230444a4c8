package org.calderon.mesh;

import org.calderon.linalg.Vectors;

/** The volume, centroid and barycentric gradients of every cell. The arrays are shared and must not be changed. */
public final class CellGeometry {
    private final Mesh mesh;
    private final double[] volumes;
    private final double[] gradients;
    private final double[] centroids;

    private CellGeometry(Mesh mesh) {
        int d = mesh.dimension();
        this.mesh = mesh;
        volumes = new double[mesh.cellCount()];
        gradients = new double[mesh.cells().length * d];
        centroids = centroidsOf(mesh);
        for (int cell = 0; cell < volumes.length; cell++) {
            volumes[cell] = volume(mesh, cell);
            if (!(volumes[cell] > 0)) {
                throw new IllegalArgumentException("cell " + cell + " has no " + (d == 2 ? "area" : "volume"));
            }
            Simplices.gradients(mesh, cell, gradients, cell * (d + 1) * d);
        }
    }

    /**
     * Measures every cell.
     *
     * @throws IllegalArgumentException if a cell is flat
     */
    public static CellGeometry of(Mesh mesh) {
        return new CellGeometry(mesh);
    }

    static double[] centroidsOf(Mesh mesh) {
        int d = mesh.dimension();
        double[] centroids = new double[mesh.cellCount() * d];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int axis = 0; axis < d; axis++) {
                double sum = 0;
                for (int corner = 0; corner <= d; corner++) {
                    sum += mesh.coordinate(mesh.cellNode(cell, corner), axis);
                }
                centroids[cell * d + axis] = sum / (d + 1);
            }
        }
        return centroids;
    }

    /** Areas in 2D, volumes in 3D; positive for either orientation. */
    public double[] volumes() {
        return volumes;
    }

    /** Gradients of the barycentric coordinates, at index {@code (cell * (d + 1) + corner) * d + axis}. */
    public double[] gradients() {
        return gradients;
    }

    /** Centroids, at index {@code cell * d + axis}. */
    public double[] centroids() {
        return centroids;
    }

    /** The length of a cell's longest edge. */
    public double diameter(int cell) {
        return diameter(mesh, cell);
    }

    /** The length of one cell's longest edge, in a mesh that need not be valid. */
    public static double diameter(Mesh mesh, int cell) {
        int corners = mesh.dimension() + 1;
        return Simplices.diameter(mesh, mesh.cells(), cell * corners, corners);
    }

    /** The area or volume of one cell, which may be flat. */
    public static double volume(Mesh mesh, int cell) {
        int d = mesh.dimension();
        return Math.abs(Simplices.determinant(mesh.coordinates(), d, mesh.cells(), cell * (d + 1))) / (d == 2 ? 2 : 6);
    }

    public double totalVolume() {
        return Vectors.sum(volumes);
    }
}
