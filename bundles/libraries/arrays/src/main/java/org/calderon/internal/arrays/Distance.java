package org.calderon.internal.arrays;

import java.util.function.IntToDoubleFunction;
import org.calderon.linalg.Vectors;

/**
 * How far two sets of readings are apart, from 0 to 1. Each pair counts |a − b| / (|a| + |b| + floor), which is about half
 * the logarithm of their ratio, yet heeds signs, and which a wild reading cannot carry away.
 */
final class Distance {
    /** Readings below this share of the typical size are mostly noise. */
    private static final double FLOOR = 0.15;

    private Distance() {}

    /** Between two readings that are given in units of the typical size. */
    static double of(double a, double b) {
        return Math.abs(a - b) / (Math.abs(a) + Math.abs(b) + FLOOR);
    }

    /** The mean over some readings; 0 if there are none. */
    static double mean(int[] readings, IntToDoubleFunction distance) {
        double sum = 0;
        for (int reading : readings) {
            sum += distance.applyAsDouble(reading);
        }
        return sum / Math.max(1, readings.length);
    }

    /** The square of the mean root of some readings' sizes, which neither the largest nor those near zero decide. */
    static double typicalSize(double[] values, int[] readings) {
        return Math.pow(mean(readings, i -> Math.sqrt(Math.abs(values[i]))), 2);
    }

    /** The values in units of the typical size of some of them. */
    static double[] levelled(double[] values, int[] readings) {
        return Vectors.scaled(1 / typicalSize(values, readings), values);
    }
}
