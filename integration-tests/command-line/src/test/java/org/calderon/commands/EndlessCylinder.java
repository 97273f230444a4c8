package org.calderon.commands;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;

/** Point electrodes on an endless cylinder of 100 Ω·m and radius 0.25 m, by its series in Bessel functions. */
final class EndlessCylinder {
    static final double RADIUS = 0.25;

    private static final int ORDERS = 400;
    private static final double STEP = 0.1;

    /** Smoothing each electrode to this share of the radius makes the series converge. */
    private static final double SMOOTHING = 1.0 / 150;

    /** For each wavenumber k and order n, Iₙ(k) / (k Iₙ′(k)), smoothed. */
    private final double[][] terms = new double[(int) (ORDERS / STEP)][ORDERS];

    private final Map<Double, double[]> byHeight = new HashMap<>();

    EndlessCylinder() {
        for (int j = 0; j < terms.length; j++) {
            double k = (j + 0.5) * STEP;
            double next = 0;
            for (int n = 2 * ORDERS; n >= 0; n--) {
                next = 1 / (2 * (n + 1) / k + next);
                if (n < ORDERS) {
                    terms[j][n] = STEP * Math.exp(-SMOOTHING * SMOOTHING * (n * n + k * k)) / (n + k * next);
                }
            }
        }
    }

    /** Each place is an angle and a height. */
    double resistance(double[] a, double[] b, double[] m, double[] n) {
        return potential(a, m) - potential(a, n) - potential(b, m) + potential(b, n);
    }

    private double potential(double[] source, double[] receiver) {
        double[] orders = byHeight.computeIfAbsent(Math.abs(receiver[1] - source[1]), height -> {
            double[] along = Vectors.of(terms.length, j -> Math.cos((j + 0.5) * STEP * height / RADIUS));
            return Vectors.of(
                    ORDERS,
                    n -> IntStream.range(0, terms.length)
                            .mapToDouble(j -> terms[j][n] * (n == 0 ? along[j] - 1 : 2 * along[j]))
                            .sum());
        });
        return 100
                / (2 * Math.PI * Math.PI * RADIUS)
                * Vectors.dot(orders, Vectors.of(ORDERS, n -> Math.cos(n * (receiver[0] - source[0]))));
    }
}
