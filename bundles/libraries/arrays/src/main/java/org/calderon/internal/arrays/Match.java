package org.calderon.internal.arrays;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.calderon.eit.Signs;
import org.calderon.internal.arrays.ArraySettings.Sign;
import org.calderon.linalg.Vectors;

/**
 * How well the frames of a cut suit a scheme. What an object does to the readings differs from one excitation to the next,
 * so they are judged by their profile: the median, round the ring, of those at one distance from the driven pair. All
 * figures are {@link Distance}s.
 *
 * @param misfit of the profile from the nearest {@link RingBody}, without the readings on driven electrodes
 * @param scatter of the mean frame about its profile, and of the frames about their mean
 * @param unsteadiness the second part of that
 * @param blind that body's distance from readings that are all alike, which is about the misfit of random numbers
 * @param drivenMisfit how far the readings on driven electrodes fall short in sign or size; a poor contact may add any amount
 * @param explainsGaps whether zeros or gaps stand for just the driven channels, as many instruments write them
 */
record Match(
        Cut cut,
        Scheme scheme,
        Sign sign,
        double misfit,
        double scatter,
        double unsteadiness,
        double blind,
        double drivenMisfit,
        boolean explainsGaps) {
    /** The share of the blind misfit below which readings are those of a body. */
    private static final double EXPLAINED = 0.6;

    /** A scheme whose readings are all nearly alike, or very few, is no evidence of anything. */
    private static final double LEAST_BLIND = 0.06;

    private static final int FEWEST_READINGS = 24;
    private static final int MANY_FRAMES = 10;
    private static final double REPEATING = 0.15;

    /** The weights in the cost. Many instruments read driven electrodes badly, so those cannot cost more than a little. */
    private static final double SCATTER_WEIGHT = 0.4;

    private static final double DRIVEN_WEIGHT = 0.2;
    private static final double MOST_DRIVEN = 0.3;

    /** The share of a driven reading that is left with the widest electrodes. */
    private static final double WIDEST = 0.7;

    static Match of(Cut cut, Scheme scheme, MeanFrame frame, Optional<Sign> given) {
        double[] raw = frame.values();
        int[] next = scheme.potentials() ? scheme.successors(i -> isPotential(scheme, frame, i)) : new int[0];
        UnaryOperator<double[]> observed = values -> scheme.potentials() ? Scheme.differences(values, next) : values;
        double[] values = observed.apply(raw);
        IntPredicate driven = i -> scheme.driven().get(i)
                || (scheme.potentials() && scheme.driven().get(next[i]));
        int[] present = where(values.length, i -> Math.abs(values[i]) > 0);
        int[] free = IntStream.of(present)
                .filter(i -> !driven.test(i) && !frame.clipped().get(i))
                .toArray();
        int[] clipped = IntStream.of(present)
                .filter(i -> !driven.test(i) && frame.clipped().get(i))
                .toArray();
        int[] touching = IntStream.of(present).filter(driven).toArray();
        if (5 * free.length < values.length) {
            return new Match(cut, scheme, Sign.KEEP, 1, 1, 1, 0, 0, false);
        }
        double[] medians = scheme.profile(values, present);
        double size = Distance.typicalSize(medians, free);
        double[] profile = Vectors.scaled(1 / size, medians);
        Sign sign = given.orElseGet(
                () -> sign(values, observed.apply(scheme.expected().get(0)), free, scheme.potentials()));
        double[] found = sign == Sign.RESTORE ? signed(profile, sign) : profile;

        // An offset makes potentials look steady, however their differences change.
        double[] first = observed.apply(frame.first());
        double unsteadiness = scheme.potentials()
                ? Distance.mean(
                        free, i -> Double.isFinite(first[i]) ? Distance.of(first[i] / size, values[i] / size) : 0)
                : frame.unsteadiness();
        double scatter = Distance.mean(free, i -> Distance.of(values[i] / size, profile[i])) + unsteadiness;
        boolean explainsGaps = gaps(raw, scheme.driven()::get)
                        - gaps(raw, i -> !scheme.driven().get(i))
                > 0.8;
        List<Match> bodies = new ArrayList<>();
        for (double[] body : scheme.expected()) {
            double[] expected = signed(Distance.levelled(observed.apply(body), free), sign);
            // A clipped reading says only that the true one is at least as large.
            double beyond =
                    Distance.mean(clipped, i -> expected[i] / found[i] < 1 ? Distance.of(found[i], expected[i]) : 0);
            double within = Distance.mean(free, i -> Distance.of(found[i], expected[i]));
            bodies.add(new Match(
                    cut,
                    scheme,
                    sign,
                    (within * free.length + beyond * clipped.length) / (free.length + clipped.length),
                    scatter,
                    unsteadiness,
                    Math.min(
                            Distance.mean(free, i -> Distance.of(1, expected[i])),
                            Distance.mean(free, i -> Distance.of(-1, expected[i]))),
                    Distance.mean(
                            touching,
                            i -> found[i] / expected[i] > (frame.clipped().get(i) ? 0 : WIDEST)
                                    ? 0
                                    : Distance.of(found[i], WIDEST * expected[i])),
                    explainsGaps));
        }
        return Collections.min(bodies, Comparator.comparingDouble(Match::cost));
    }

    /** A potential may well be zero, unless the instrument has left out a driven electrode. */
    static boolean isPotential(Scheme scheme, MeanFrame frame, int reading) {
        double value = frame.values()[reading];
        return !Double.isNaN(value)
                && !frame.clipped().get(reading)
                && (value != 0 || !scheme.driven().get(reading));
    }

    boolean fits() {
        return explainsGaps || explains(EXPLAINED);
    }

    /** Whether the profile is the scheme's, however far the readings scatter, or is near one that has little variety. */
    boolean isPlausible() {
        return (blind > LEAST_BLIND && misfit < EXPLAINED * blind && drivenMisfit < MOST_DRIVEN)
                || (blind < 2 * LEAST_BLIND && misfit + SCATTER_WEIGHT * scatter + drivenMisfit < 2 * LEAST_BLIND);
    }

    /** Whatever the body, the frames of a recording repeat far more closely than its excitations. A few sizes prove nothing. */
    boolean mayBeOfAnOddBody() {
        return (cut.frames() >= MANY_FRAMES && unsteadiness < REPEATING * scatter)
                || (sign == Sign.RESTORE && cut.readings() <= 2 * FEWEST_READINGS && cut.frames() <= 2);
    }

    /** Whether the misfit and the scatter stay under a share of the blind misfit. */
    boolean explains(double share) {
        return cut.readings() >= FEWEST_READINGS
                && blind > LEAST_BLIND
                && misfit + SCATTER_WEIGHT * scatter < share * blind;
    }

    /** Lower is better. Gaps come first, as instruments that leave them often have a gain for each channel, which mimics other patterns. */
    double cost() {
        return misfit
                + SCATTER_WEIGHT * scatter
                + DRIVEN_WEIGHT * Math.min(drivenMisfit, MOST_DRIVEN)
                - (explainsGaps ? 1 : 0);
    }

    /** Few instruments start their channels anywhere but at the first one or the driven pair, or leave gaps in mixed patterns. */
    boolean isUsual() {
        Map<String, Object> chosen = scheme.settings();
        return chosen.getOrDefault("reader.shift", 0L).equals(0L)
                && (!explainsGaps || Objects.equals(chosen.get("reader.excitation"), chosen.get("reader.measurement")));
    }

    /** The readings as an instrument would write them whose signs need this treatment. */
    static double[] signed(double[] readings, Sign sign) {
        return Vectors.of(
                readings.length,
                i -> sign == Sign.RESTORE ? Math.abs(readings[i]) : sign == Sign.SWAP ? -readings[i] : readings[i]);
    }

    private static Sign sign(double[] values, double[] expected, int[] free, boolean potentials) {
        if (!potentials && Signs.absent(values) && !Signs.absent(expected)) {
            return Sign.RESTORE;
        }
        return Distance.mean(free, i -> Math.signum(values[i] * expected[i])) < 0 ? Sign.SWAP : Sign.KEEP;
    }

    private static double gaps(double[] values, IntPredicate among) {
        return Distance.mean(where(values.length, among), i -> Math.abs(values[i]) > 0 ? 0 : 1);
    }

    private static int[] where(int count, IntPredicate holds) {
        return IntStream.range(0, count).filter(holds).toArray();
    }
}
