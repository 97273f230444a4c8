package org.calderon.internal.arrays;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.calderon.eit.EitRecording;
import org.calderon.internal.linalg.Medians;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/**
 * What some frames have in common.
 *
 * @param values the mean of each reading; NaN if it is missing, or never changes while most others do
 * @param first the first frame
 * @param clipped the readings that stand at the limit of the instrument's range
 * @param unsteadiness the median {@link Distance} of a frame from the mean
 */
record MeanFrame(double[] values, double[] first, BitSet clipped, double unsteadiness) {
    private static final int FRAMES_TO_TELL = 10;
    private static final int FEWEST_CLIPPED = 6;

    static MeanFrame of(DenseMatrix frames) {
        double[] mean = Arrays.stream(EitRecording.meanOf(frames))
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
        int[] present = IntStream.range(0, mean.length)
                .filter(i -> Math.abs(mean[i]) > 0 || Math.abs(frames.get(0, i)) > 0)
                .toArray();
        double size = Distance.typicalSize(mean, present);
        double unsteadiness = Medians.upper(Vectors.of(
                frames.rows(),
                frame -> Distance.mean(
                        present,
                        i -> Double.isFinite(frames.get(frame, i))
                                ? Distance.of(frames.get(frame, i) / size, mean[i] / size)
                                : 0)));
        int[] stuck = IntStream.of(present)
                .filter(i ->
                        IntStream.range(1, frames.rows()).allMatch(frame -> frames.get(frame, i) == frames.get(0, i)))
                .toArray();
        BitSet clipped = clipped(frames.row(0));
        if (frames.rows() >= FRAMES_TO_TELL && 3 * stuck.length < mean.length) {
            IntStream.of(stuck).filter(i -> !clipped.get(i)).forEach(i -> mean[i] = Double.NaN);
        }
        return new MeanFrame(mean, frames.row(0), clipped, unsteadiness);
    }

    /** Times and counts rise throughout, as no readings round a ring do. */
    boolean rises() {
        return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    }

    /** The readings that share an extreme value far more often than any share a lesser one, as they do in a uniform body. */
    private static BitSet clipped(double[] frame) {
        TreeMap<Double, Integer> counts = new TreeMap<>();
        Arrays.stream(frame)
                .filter(value -> Math.abs(value) > 0)
                .forEach(value -> counts.merge(value, 1, Integer::sum));
        BitSet clipped = new BitSet();
        if (counts.size() > 2) {
            double largest = Math.max(-counts.firstKey(), counts.lastKey());
            int usual = counts.subMap(counts.firstKey(), false, counts.lastKey(), false).values().stream()
                    .max(Integer::compare)
                    .orElse(1);
            for (double extreme : List.of(counts.firstKey(), counts.lastKey())) {
                if (Math.abs(extreme) > largest / 2
                        && counts.getOrDefault(extreme, 0) >= Math.max(FEWEST_CLIPPED, 4 * usual)) {
                    IntStream.range(0, frame.length)
                            .filter(i -> frame[i] == extreme)
                            .forEach(clipped::set);
                }
            }
        }
        return clipped;
    }
}
