package org.calderon.internal.objects;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;

/** The departure of a field v from its background b, free of units. Where it can, it treats a factor and its inverse alike. */
final class Contrasts {
    private Contrasts() {}

    /** ln(v/b) if both are positive throughout, and otherwise the difference over the field's size. */
    static double[] logarithmic(double[] values, double[] background) {
        boolean positive = Vectors.min(values) > 0 && Vectors.min(background) > 0;
        double size = Math.max(Double.MIN_NORMAL, Vectors.maxAbs(values));
        return Vectors.of(
                values.length,
                i -> positive ? Math.log(values[i] / background[i]) : (values[i] - background[i]) / size);
    }

    /**
     * (v − b)/(|v| + b) on a positive background, which is tanh(½ ln(v/b)) for a positive field. It is bounded, so that a
     * perfect insulator hides no conductor. Any other background is subtracted. A first guess is biased by the
     * inclusions, so b is first moved to the field's median.
     *
     * @param volumes the volume that belongs to each value
     */
    static double[] bounded(double[] values, double[] background, double[] volumes) {
        if (Vectors.min(background) > 0) {
            double level = median(Vectors.of(values.length, i -> values[i] / background[i]), volumes);
            if (level > 0) {
                return Vectors.of(
                        values.length,
                        i -> (values[i] - level * background[i]) / (Math.abs(values[i]) + level * background[i]));
            }
        }
        double[] change = Vectors.minus(values, background);
        double level = median(change, volumes);
        double size = Math.max(Double.MIN_NORMAL, 2 * Vectors.maxAbs(values));
        return Vectors.of(values.length, i -> (change[i] - level) / size);
    }

    /** The least value that half of the volume does not exceed. */
    private static double median(double[] values, double[] volumes) {
        List<Integer> rising = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList();
        double remaining = Vectors.sum(volumes) / 2;
        for (int i : rising) {
            remaining -= volumes[i];
            if (remaining <= 0) {
                return values[i];
            }
        }
        return Double.NaN;
    }
}
