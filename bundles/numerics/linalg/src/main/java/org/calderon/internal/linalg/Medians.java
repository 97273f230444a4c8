package org.calderon.internal.linalg;

import org.calderon.linalg.Vectors;

/** Medians that are one of the values, where {@link Vectors#median} may be the mean of two. */
public final class Medians {
    private Medians() {}

    /** The middle value, or the greater of the two middle ones. There must be at least one value. */
    public static double upper(double[] values) {
        return Vectors.ranked(values, values.length / 2);
    }

    /** The same, or {@code fallback} if there is no value. */
    public static double upperOr(double[] values, double fallback) {
        return values.length == 0 ? fallback : upper(values);
    }
}
