package org.calderon.internal.inversion;

import java.util.Arrays;
import org.calderon.internal.linalg.Medians;
import org.calderon.internal.study.Tables;
import org.calderon.linalg.Vectors;

/**
 * How a predicted reading is compared with a measured one.
 *
 * @param logarithmic whether their logarithms are subtracted, and the error is taken as a relative one
 * @param robust whether a large residual costs its size, not its square
 */
public record Comparison(boolean logarithmic, boolean robust) {
    public static final Comparison PLAIN = new Comparison(false, false);

    /** Below this ratio of predicted to measured, the logarithm is mirrored so that it goes on through zero. */
    private static final double LEAST_RATIO = 0.01;

    /** In the robust mean square a residual of r deviations has the weight exp(−TAPER·r²). */
    private static final double TAPER = 0.1;

    private static final double NORMAL_MEDIAN_SQUARE = 0.4549;
    private static final int REWEIGHTINGS = 30;

    /** Reads the table {@code [data]}. */
    public static Comparison of(Tables.Data table) {
        return new Comparison(table.scale() == Tables.Scale.LOG, table.norm() == Tables.Norm.L1);
    }

    /** Predicted less measured, or measured·log(predicted/measured), which is the same to first order. */
    double difference(double predicted, double measured) {
        if (!logarithmic || measured == 0) {
            return predicted - measured;
        }
        double ratio = predicted / measured;
        return measured * Math.log(ratio >= LEAST_RATIO ? ratio : LEAST_RATIO / (2 - ratio / LEAST_RATIO));
    }

    /** The derivative of {@link #difference} by the prediction. */
    double differenceSlope(double predicted, double measured) {
        if (!logarithmic || measured == 0) {
            return 1;
        }
        double ratio = predicted / measured;
        return 1 / (ratio >= LEAST_RATIO ? ratio : 2 * LEAST_RATIO - ratio);
    }

    /** The factor f for which ½(f·r)² = √(1 + r²) − 1, where r is a residual over its error. */
    double damping(double r) {
        return robust ? Math.sqrt(2 / (1 + Math.hypot(1, r))) : 1;
    }

    /** The derivative of f·r by r. */
    double dampedSlope(double r) {
        return robust ? 1 / (Math.hypot(1, r) * damping(r)) : 1;
    }

    /**
     * The mean of squared residuals. If robust, it is the variance of their normal bulk, in which outliers have no say:
     * the fixed point of a mean with Welsch's weights, reached from the median.
     */
    double meanSquare(double[] squares) {
        if (!robust || squares.length == 0) {
            return Arrays.stream(squares).average().orElse(0);
        }
        double variance = Medians.upper(squares) / NORMAL_MEDIAN_SQUARE;
        for (int pass = 0; pass < REWEIGHTINGS && variance > 0; pass++) {
            double rate = TAPER / variance;
            double[] weights = Vectors.of(squares.length, i -> Math.exp(-rate * squares[i]));
            variance = (1 + 2 * TAPER) * Vectors.dot(weights, squares) / Vectors.sum(weights);
        }
        return variance;
    }
}
