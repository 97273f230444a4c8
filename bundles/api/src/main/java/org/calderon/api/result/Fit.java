package org.calderon.api.result;

import java.util.stream.IntStream;

/**
 * The agreement of predicted and measured readings. Missing readings count in none of the figures.
 *
 * @param measured one value for each reading; NaN where it is missing
 * @param errors the standard deviation of each
 * @param chi2 the mean of ((predicted − measured) / error)²
 * @param initialChi2 the same at the first guess
 * @param relativeRms ‖predicted − measured‖ / ‖measured‖
 * @param weight the final weight of the penalty
 */
public record Fit(
        double[] measured, double[] errors, double chi2, double initialChi2, double relativeRms, double weight) {
    /** The name among a result's figures of {@link #relativeDifferences}, where its model has it quoted. */
    public static final String RELATIVE_DIFFERENCES = "rms_relative_difference";

    /** The RMS of predicted/measured − 1. Unlike {@code relativeRms}, it counts small readings as much as large ones. */
    public double relativeDifferences(double[] predicted) {
        return Math.sqrt(IntStream.range(0, measured.length)
                .mapToDouble(i -> Math.pow(predicted[i] / measured[i] - 1, 2))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    }
}
