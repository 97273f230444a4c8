package org.calderon.internal.difference;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.calderon.internal.inversion.ChannelGains;
import org.calderon.internal.linalg.Medians;
import org.calderon.internal.study.Tables;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.Vectors;

/**
 * Turns a frame's readings into weighted changes from the reference, on the model's scale.
 *
 * @param used the readings that count
 * @param reference for each of them, like the other arrays
 * @param gains what takes a measured change to the model's scale
 * @param weights what then multiplies it
 */
public record Channels(int[] used, double[] reference, double[] gains, double[] weights) {
    /**
     * Leaves out what is missing or zero in the reference, the recording's mean or the model. Large readings count by
     * their relative change, and those below the median, which are noisier, by their absolute change.
     */
    public static Channels of(double[] reference, double[] mean, double[] modelled, Tables.Correction correction) {
        int[] used = IntStream.range(0, reference.length)
                .filter(i -> present(reference[i]) && present(mean[i]) && present(modelled[i]))
                .toArray();
        double[] sizes = Vectors.of(used.length, k -> Math.abs(modelled[used[k]]));
        double typical = Medians.upperOr(sizes, 0);
        double[] gains = correction == Tables.Correction.RATIO
                ? ChannelGains.of(reference, modelled)
                : Vectors.filled(reference.length, 1);
        return new Channels(
                used,
                Vectors.of(used.length, k -> reference[used[k]]),
                Vectors.of(used.length, k -> 1 / gains[used[k]]),
                Vectors.of(used.length, k -> 1 / Math.hypot(sizes[k], typical)));
    }

    /** A row for each frame. A reading that one frame lacks counts as unchanged there. */
    public DenseMatrix changes(int frames, IntFunction<double[]> readings) {
        DenseMatrix changes = new DenseMatrix(frames, used.length);
        for (int frame = 0; frame < frames; frame++) {
            double[] values = readings.apply(frame);
            for (int k = 0; k < used.length; k++) {
                double value = values[used[k]];
                changes.set(frame, k, present(value) ? weights[k] * gains[k] * (value - reference[k]) : 0);
            }
        }
        return changes;
    }

    /** The derivative of those changes, from that of all the model's readings. */
    public DenseMatrix weighted(DenseMatrix jacobian) {
        SparseBuilder rows = new SparseBuilder(used.length, jacobian.rows());
        for (int k = 0; k < used.length; k++) {
            rows.add(k, used[k], weights[k]);
        }
        return rows.build().times(jacobian);
    }

    private static boolean present(double value) {
        return Double.isFinite(value) && value != 0;
    }
}
