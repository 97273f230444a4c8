package org.calderon.internal.linalg;

import java.util.Arrays;

/**
 * Where a place lies among the knots of a piecewise linear function that is level beyond its ends. On a knot, or beyond
 * the ends, {@code left} and {@code right} are the same knot, the offset is 0 and the width 1.
 *
 * @param offset from the left knot to the place
 * @param width from the left knot to the right one
 */
public record KnotInterval(int left, int right, double offset, double width) {

    /** The knots must rise. */
    public static KnotInterval around(double place, double[] knots) {
        int found = Arrays.binarySearch(knots, place);
        int right = -found - 1;
        if (right > 0 && right < knots.length) {
            return new KnotInterval(right - 1, right, place - knots[right - 1], knots[right] - knots[right - 1]);
        }
        int knot = found >= 0 ? found : Math.min(right, knots.length - 1);
        return new KnotInterval(knot, knot, 0, 1);
    }

    /** The change over the interval of a function with these values at the knots. */
    public double rise(double[] values) {
        return values[right] - values[left];
    }
}
