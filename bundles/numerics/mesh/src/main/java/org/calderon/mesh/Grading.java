package org.calderon.mesh;

/**
 * The edge length that a mesh aims at: min(size, edgeSize + growth·distance), with the distance taken to the nearest
 * end of an arc.
 */
public record Grading(double size, double edgeSize, double growth) {
    public Grading {
        if (!(size > 0 && edgeSize > 0 && growth > 0) || !Double.isFinite(size + edgeSize + growth)) {
            throw new IllegalArgumentException("size, edge size and growth must be positive and finite, not " + size
                    + ", " + edgeSize + " and " + growth);
        }
    }

    /** The edge length at a distance from the nearest end of an arc. */
    public double sizeAt(double distance) {
        return Math.min(size, edgeSize + growth * distance);
    }

    /** This grading towards any points, given as x and y of each. */
    public SizeFunction towards(double[] xy) {
        double[] points = xy.clone();
        return (x, y) -> {
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < points.length; k += 2) {
                double squared = (x - points[k]) * (x - points[k]) + (y - points[k + 1]) * (y - points[k + 1]);
                if (squared < least) {
                    least = squared;
                }
            }
            return sizeAt(Math.sqrt(least));
        };
    }
}
