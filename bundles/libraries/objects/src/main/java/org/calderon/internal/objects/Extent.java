package org.calderon.internal.objects;

import java.util.Arrays;
import org.calderon.fem.P1Space;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/** The area or volume of a region, with its first moments. */
public final class Extent {
    private final double[] moments;
    private double size;

    Extent(int dimension) {
        moments = new double[dimension];
    }

    /** The part of some cells in which a nodal function is positive. */
    static Extent positivePart(P1Space space, int[] cells, double[] function) {
        Mesh mesh = space.mesh();
        Extent extent = new Extent(mesh.dimension());
        for (int cell : cells) {
            double[][] points = new double[mesh.dimension() + 1][];
            Arrays.setAll(points, corner -> mesh.point(mesh.cellNode(cell, corner)));
            double[] values = Vectors.of(points.length, corner -> function[mesh.cellNode(cell, corner)]);
            extent.addPositivePart(points, values, space.geometry().volumes()[cell]);
        }
        return extent;
    }

    public double size() {
        return size;
    }

    public double[] centre() {
        return Vectors.scaled(1 / size, moments);
    }

    /**
     * Adds the part of a simplex where a linear function is positive, exactly. The simplex is cut at a zero on one of
     * its edges until no piece has both signs.
     */
    void addPositivePart(double[][] corners, double[] values, double volume) {
        int high = 0;
        int low = 0;
        for (int corner = 1; corner < values.length; corner++) {
            high = values[corner] > values[high] ? corner : high;
            low = values[corner] < values[low] ? corner : low;
        }
        if (values[high] <= 0) {
            return;
        }
        if (values[low] >= 0) {
            size += volume;
            for (double[] corner : corners) {
                Vectors.addScaled(moments, volume / corners.length, corner);
            }
            return;
        }
        double share = values[high] / (values[high] - values[low]);
        double[] zero = Vectors.plusScaled(corners[high], share, Vectors.minus(corners[low], corners[high]));
        for (int moved : new int[] {low, high}) {
            double[][] piece = corners.clone();
            double[] pieceValues = values.clone();
            piece[moved] = zero;
            pieceValues[moved] = 0;
            addPositivePart(piece, pieceValues, volume * (moved == low ? share : 1 - share));
        }
    }
}
