package org.calderon.analysis.diagnosis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.calderon.api.result.Result;
import org.calderon.linalg.Vectors;

/**
 * How predicted and measured readings agree in their own units, whatever their errors. The largest are cut back, so that
 * a few wild ones do not decide it.
 *
 * @param misfit the summed size of the differences over that of the measured readings
 * @param cosine of the angle between the two sets of readings
 */
record Agreement(double misfit, double cosine) {
    private static final double UNCUT_SHARE = 0.95;

    static Agreement of(Result result) {
        double[] all = result.fit().orElseThrow().measured();
        int[] used = IntStream.range(0, all.length)
                .filter(i -> Double.isFinite(all[i]))
                .toArray();
        double cap =
                Vectors.ranked(Vectors.of(used.length, k -> Math.abs(all[used[k]])), (int) (UNCUT_SHARE * used.length));
        double[] measured = Vectors.of(used.length, k -> Math.max(-cap, Math.min(cap, all[used[k]])));
        double[] predicted = Vectors.of(used.length, k -> Math.max(-cap, Math.min(cap, result.predicted()[used[k]])));
        return new Agreement(
                size(Vectors.minus(predicted, measured)) / size(measured),
                Vectors.dot(predicted, measured) / (Vectors.norm(predicted) * Vectors.norm(measured)));
    }

    private static double size(double[] values) {
        return Arrays.stream(values).map(Math::abs).sum();
    }
}
