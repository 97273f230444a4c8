package org.calderon.eit;

import java.util.Arrays;
import org.calderon.internal.linalg.Medians;
import org.calderon.linalg.Vectors;

/**
 * The signs of readings, some instruments having kept only their sizes.
 *
 * @deprecated It is a repair that the shipped readers and the electrode model make. Return the readings in an
 *     {@link EitData} as the file gives them.
 */
@Deprecated
public final class Signs {
    /** A reading that is expected to be this small, beside the median, may have either sign. */
    private static final double UNSURE = 0.05;

    private Signs() {}

    /** The median size of the values that are neither missing nor zero, or 1 if there are none. */
    public static double typicalSize(double[] values) {
        double[] sizes =
                Arrays.stream(values).map(Math::abs).filter(size -> size > 0).toArray();
        return Medians.upperOr(sizes, 1);
    }

    /** The sign of each expected reading, or NaN where it is too near zero to tell. */
    public static double[] of(double[] expected) {
        double least = UNSURE * typicalSize(expected);
        return Vectors.of(expected.length, i -> Math.abs(expected[i]) > least ? Math.signum(expected[i]) : Double.NaN);
    }

    /** Whether no value is negative. */
    public static boolean absent(double[] values) {
        return Arrays.stream(values).noneMatch(value -> value < 0);
    }
}
