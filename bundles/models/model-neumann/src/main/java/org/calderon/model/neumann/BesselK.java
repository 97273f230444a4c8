package org.calderon.model.neumann;

import org.calderon.linalg.Vectors;

/**
 * The modified Bessel function K₀ and its derivative, which Commons Math lacks. K₀(x) = ∫ exp(−x cosh t) dt is tabulated by
 * the trapezoidal rule, and interpolated by cubics in ln x, to about nine digits.
 */
final class BesselK {
    private static final double LEAST = -16;
    private static final double GREATEST = 3.75;
    private static final double STEP = 1.0 / 64;
    private static final double[] VALUES = new double[(int) ((GREATEST - LEAST) / STEP) + 2];
    private static final double[] SLOPES = new double[VALUES.length];

    static {
        double dt = 0.125;
        double[] cosh = Vectors.of(170, k -> Math.cosh(k * dt));
        for (int i = 0; i < VALUES.length; i++) {
            double x = Math.exp(LEAST + i * STEP);
            for (int k = 0; k < cosh.length && x * (cosh[k] - 1) < 40; k++) {
                double term = (k == 0 ? 0.5 : 1) * dt * Math.exp(-x * cosh[k]);
                VALUES[i] += term;
                SLOPES[i] -= x * cosh[k] * term;
            }
        }
    }

    private BesselK() {}

    /** K₀(x), given ln x. It is 0 beyond x = 42. */
    static double value(double log) {
        if (log <= LEAST || log >= GREATEST) {
            return log <= LEAST ? VALUES[0] + LEAST - log : 0;
        }
        int i = (int) ((log - LEAST) / STEP);
        double t = (log - LEAST) / STEP - i;
        double rise = VALUES[i + 1] - VALUES[i];
        return VALUES[i]
                + t * rise
                + t * (1 - t) * ((1 - t) * (STEP * SLOPES[i] - rise) - t * (STEP * SLOPES[i + 1] - rise));
    }

    /** The derivative of {@link #value} by ln x, which is −x·K₁(x). */
    static double slope(double log) {
        return (value(log + 1e-4) - value(log - 1e-4)) / 2e-4;
    }
}
