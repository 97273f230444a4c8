package org.calderon.model.cem;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.calderon.api.Messages;
import org.calderon.internal.linalg.Medians;
import org.calderon.linalg.LeastSquares;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/**
 * Errors for data that state none. Reciprocity and superposition make most protocols redundant, and by how much the
 * readings contradict each other tells the noise of each channel. To that is added a share of the signal that no model will
 * explain.
 */
final class ErrorEstimate {
    /** Readings below this fraction of the rms are no more exact than one of that size. */
    private static final double KNEE = 0.3;

    private static final int MAX_PAIRS = 3000;
    private static final int LEAST_SPARE = 20;

    /** A channel's own scatter is blended with the common one, which counts as this many readings. */
    private static final double COMMON_READINGS = 4;

    private ErrorEstimate() {}

    /**
     * The standard deviation of each reading.
     *
     * @param signal what is imaged: the values, less the reference if there is one
     */
    static double[] deviations(
            double[] values, double[] signal, PatternPairs patternPairs, double modelError, Messages messages) {
        int[] used = IntStream.range(0, signal.length)
                .filter(i -> Double.isFinite(signal[i]))
                .toArray();
        double count = Math.max(1, used.length);
        double rms = Math.max(
                Double.MIN_NORMAL, Vectors.norm(Vectors.of(used.length, k -> values[used[k]])) / Math.sqrt(count));
        double[] shape =
                Vectors.of(values.length, i -> Math.hypot(Double.isNaN(values[i]) ? 0 : values[i], KNEE * rms));
        double missed = modelError
                * Vectors.norm(Vectors.of(used.length, k -> signal[used[k]] / shape[used[k]]))
                / Math.sqrt(count);

        // The second fit trusts the noisy channels less, so that their noise does not leak into the others.
        Optional<double[]> channels = patternPairs.size() > MAX_PAIRS
                ? Optional.empty()
                : scatter(
                                patternPairs,
                                used,
                                signal,
                                shape,
                                Vectors.filled(
                                        patternPairs.protocol().measurements().rows(), 1))
                        .flatMap(first -> scatter(patternPairs, used, signal, shape, first));
        double[] noise = Vectors.of(
                values.length,
                i -> channels.isPresent()
                        ? channels.get()[patternPairs.protocol().measurementOf()[i]]
                        : 1e-3);
        DoubleSummaryStatistics range =
                IntStream.of(used).mapToDouble(i -> 100 * noise[i]).summaryStatistics();
        messages.note(String.format(
                Locale.ROOT,
                "Errors, relative to a reading's size, are %s, and %.2g %% for the model (data.model_error)",
                channels.isPresent()
                        ? String.format(
                                Locale.ROOT,
                                "%.2g to %.2g %% of noise by channel, as the redundant readings show",
                                range.getMin(),
                                range.getMax())
                        : "an assumed 0.1 % of noise",
                100 * missed));
        return Vectors.of(values.length, i -> shape[i] * Math.max(1e-6, Math.hypot(noise[i], missed)));
    }

    /** Each channel's deviation from the best reciprocal map, relative to the shape, if enough readings are to spare. */
    private static Optional<double[]> scatter(
            PatternPairs patternPairs, int[] used, double[] signal, double[] shape, double[] levels) {
        int[] channelOf = patternPairs.protocol().measurementOf();
        SparseBuilder rows = new SparseBuilder(used.length, signal.length);
        IntStream.range(0, used.length)
                .forEach(k -> rows.add(k, used[k], 1 / (shape[used[k]] * levels[channelOf[used[k]]])));
        SparseMatrix weights = rows.build();
        SparseMatrix operator = weights.times(patternPairs.readout());
        double[] data = Vectors.of(used.length, k -> weights.values()[k] * signal[used[k]]);
        LeastSquares fit = LeastSquares.of(operator, data);
        int spare = data.length - fit.factor().rows();
        if (spare < LEAST_SPARE) {
            return Optional.empty();
        }
        double[] residual = Vectors.minus(operator.times(fit.solution()), data);
        double[] squares = new double[levels.length];
        double[] counts = new double[levels.length];
        for (int k = 0; k < used.length; k++) {
            int channel = channelOf[used[k]];
            squares[channel] += Math.pow(levels[channel] * residual[k], 2) * data.length / spare;
            counts[channel]++;
        }
        double[] variances = IntStream.range(0, levels.length)
                .filter(channel -> counts[channel] > 0)
                .mapToDouble(channel -> squares[channel] / counts[channel])
                .toArray();
        double common = Math.max(1e-20, Medians.upper(variances));
        return Optional.of(Vectors.of(
                levels.length,
                channel -> Math.sqrt(
                        (squares[channel] + COMMON_READINGS * common) / (counts[channel] + COMMON_READINGS))));
    }
}
