package org.calderon.internal.objects;

import java.util.Arrays;

/**
 * A connected part of a {@link ContrastMap}, in which the contrast has one sign.
 *
 * @param peak the point about which it was grown
 * @param points in rising order
 */
record Patch(int peak, int[] points) {
    boolean contains(int point) {
        return Arrays.binarySearch(points, point) >= 0;
    }
}
