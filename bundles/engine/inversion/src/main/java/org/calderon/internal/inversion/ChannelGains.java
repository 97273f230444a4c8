package org.calderon.internal.inversion;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;

/** The gain of each channel, from a reference: what takes the model's reading of it to the measured one. */
public final class ChannelGains {
    /** A reading below this share of the median is the difference of two that nearly cancel. */
    private static final double NEAR_ZERO = 0.3;

    private ChannelGains() {}

    /**
     * The ratio of measured to modelled. Where readings change sign from channel to channel, some lie near zero, and their
     * ratio shows only how the body differs from the model. Those take the median gain. NaN where the reference is missing.
     */
    public static double[] of(double[] reference, double[] modelled) {
        double[] ratios = Vectors.of(reference.length, i -> reference[i] / modelled[i]);
        int[] present = IntStream.range(0, ratios.length)
                .filter(i -> !Double.isNaN(reference[i]))
                .toArray();
        if (IntStream.of(present).allMatch(i -> modelled[i] > 0)
                || IntStream.of(present).allMatch(i -> modelled[i] < 0)) {
            return ratios;
        }
        Function<double[], double[]> shares = values -> Vectors.scaled(
                1
                        / Vectors.median(IntStream.of(present)
                                .mapToDouble(i -> Math.abs(values[i]))
                                .toArray()),
                values);
        double[] measured = shares.apply(reference);
        double[] expected = shares.apply(modelled);
        double usual = Vectors.median(IntStream.of(present)
                .mapToDouble(i -> ratios[i])
                .filter(Double::isFinite)
                .toArray());
        return Vectors.of(
                ratios.length,
                i -> Double.isNaN(reference[i])
                                || (ratios[i] / usual > 0
                                        && Math.min(Math.abs(measured[i]), Math.abs(expected[i])) > NEAR_ZERO)
                        ? ratios[i]
                        : usual);
    }
}
