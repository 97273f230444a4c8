package org.calderon.mesh;

import org.jspecify.annotations.Nullable;

/** Geometry of points in the plane. */
final class PlaneGeometry {
    private PlaneGeometry() {}

    static double distance(double[] a, double[] b) {
        return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]));
    }

    static double[] between(double[] a, double[] b, double fraction) {
        return new double[] {a[0] + fraction * (b[0] - a[0]), a[1] + fraction * (b[1] - a[1])};
    }

    /** Twice the signed area of a triangle: positive if c lies to the left of the line from a to b. */
    static double turn(double[] a, double[] b, double[] c) {
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    }

    static double[] circumcentre(double[] a, double[] b, double[] c) {
        double ux = b[0] - a[0];
        double uy = b[1] - a[1];
        double vx = c[0] - a[0];
        double vy = c[1] - a[1];
        double u = (ux * ux + uy * uy) / (2 * turn(a, b, c));
        double v = (vx * vx + vy * vy) / (2 * turn(a, b, c));
        return new double[] {a[0] + u * vy - v * uy, a[1] + v * ux - u * vx};
    }

    /** Where segments ab and cd cross, if each has its ends more than {@code margin} to either side of the other. */
    static double @Nullable [] crossing(double[] a, double[] b, double[] c, double[] d, double margin) {
        if (!straddles(a, b, c, d, margin) || !straddles(c, d, a, b, margin)) {
            return null;
        }
        return between(c, d, turn(a, b, c) / (turn(a, b, c) - turn(a, b, d)));
    }

    private static boolean straddles(double[] a, double[] b, double[] c, double[] d, double margin) {
        double first = turn(a, b, c);
        double second = turn(a, b, d);
        return first * second < 0 && Math.min(Math.abs(first), Math.abs(second)) > margin * distance(a, b);
    }

    /** A point's place, below 2³⁸, on a Z-shaped curve through the box: near places are near points. */
    static long zOrder(double x, double y, Box box) {
        double scale = ((1 << 19) - 1) / Math.max(box.extent(0), box.extent(1));
        return spread((int) ((x - box.min()[0]) * scale)) | (spread((int) ((y - box.min()[1]) * scale)) << 1);
    }

    /** Moves bit k to bit 2k. */
    private static long spread(int value) {
        long bits = Math.max(0, Math.min((1 << 19) - 1, value));
        bits = (bits | (bits << 16)) & 0x0000FFFF0000FFFFL;
        bits = (bits | (bits << 8)) & 0x00FF00FF00FF00FFL;
        bits = (bits | (bits << 4)) & 0x0F0F0F0F0F0F0F0FL;
        bits = (bits | (bits << 2)) & 0x3333333333333333L;
        return (bits | (bits << 1)) & 0x5555555555555555L;
    }
}
