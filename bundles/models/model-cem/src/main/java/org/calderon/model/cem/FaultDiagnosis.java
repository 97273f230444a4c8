package org.calderon.model.cem;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calderon.api.Settings;
import org.calderon.api.io.DataSet;
import org.calderon.api.model.Setup;
import org.calderon.eit.Protocol;
import org.calderon.eit.Signs;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/**
 * Names bad electrodes, and patterns that do not match the data. A reading is suspect if no body could give it: it has
 * the wrong sign or a wildly wrong size, or it contradicts the other readings. An electrode is bad if many of its
 * readings are suspect while the rest are sound. Nothing is changed.
 */
final class FaultDiagnosis {
    /**
     * A reading is suspect if it is off by more than this factor, which no object would cause. The second factor
     * applies where the channels may have unequal gains.
     */
    private static final double FACTOR = 5;

    private static final double FACTOR_WITH_GAINS = 40;

    /** Readings below this share of the median are too small for their sign or ratio to mean much. */
    private static final double SMALL = 0.3;

    /**
     * A contradiction of reciprocity counts from this share of a reading's size. Without a reference, the channels'
     * offsets add to it, so the second limit applies. Both are about twice what the noisiest electrode of the KTC2023
     * tank shows.
     */
    private static final double CONTRADICTION = 0.05;

    private static final double CONTRADICTION_WITH_OFFSETS = 0.5;

    /** A contradiction must also be this many times the median one. */
    private static final double CONTRAST = 4;

    /** With this share of suspect readings left over, the fault is not one of single electrodes. */
    private static final double WIDESPREAD = 0.2;

    private static final int FEWEST_READINGS = 5;

    /** With this share of suspect readings on one electrode, there is a fault. */
    private static final double MANY = 0.4;

    /**
     * A way to judge readings.
     *
     * @param verdicts gives 1 for a suspect value, 0 for a sound one and NaN where there is no telling
     * @param faults for each kind of fault and each electrode, the readings that it would spoil
     * @param excitations how many excitations are judged singly: all or none
     */
    private record Check(UnaryOperator<double[]> verdicts, List<List<int[]>> faults, int excitations, String symptom) {}

    private final Setup setup;
    private final Protocol protocol;
    private final List<int[]> read;
    private final List<int[]> driven;

    FaultDiagnosis(Setup setup, Protocol protocol) {
        this.setup = setup;
        this.protocol = protocol;
        this.read = IntStream.range(0, protocol.electrodes())
                .mapToObj(l -> where(i -> reads(protocol, i, l)))
                .toList();
        this.driven = IntStream.range(0, protocol.electrodes())
                .mapToObj(l -> where(i -> drives(protocol, i, l)))
                .toList();
    }

    /** Whether an electrode has a leading weight in a reading, unlike one that only adds to the ground. */
    static boolean reads(Protocol protocol, int reading, int electrode) {
        int row = protocol.measurementOf()[reading];
        double weight = Math.abs(protocol.measurements().get(row, electrode));
        return weight > 0
                && weight >= 0.5 * Vectors.maxAbs(protocol.measurements().row(row));
    }

    /** Whether it carries much of the current, unlike one of many in a trigonometric pattern. */
    static boolean drives(Protocol protocol, int reading, int electrode) {
        int row = protocol.excitationOf()[reading];
        double current = Math.abs(protocol.excitations().get(row, electrode));
        return current > 0
                && current
                        > 0.2
                                * Arrays.stream(protocol.excitations().row(row))
                                        .map(Math::abs)
                                        .sum();
    }

    /**
     * Warns of what is wrong with the data and the reference.
     *
     * @param screened gives the values of a data set that will be fitted
     */
    void run(Function<DataSet, double[]> screened, double[] homogeneous, SparseMatrix readout) {
        DataSet data = setup.data().orElseThrow();
        Map<String, Object> patterns = setup.settings("protocol").given();
        for (String key : List.of("excitation", "excitation_file", "measurement", "measurement_file")) {
            // A stored study spells out the default, which is no mistake of the user's.
            if (patterns.containsKey(key) && !CemTables.DEFAULT_PATTERN.equals(patterns.get(key))) {
                setup.warn("protocol." + key
                        + " is for simulations and is not used; for an array without patterns, set reader." + key);
            }
        }
        boolean gains = "ratio".equals(data.settings().get("data.correction"));
        // A poor contact spoils only what is read on an electrode while it carries current.
        List<int[]> contacts = IntStream.range(0, protocol.electrodes())
                .mapToObj(l -> IntStream.of(read.get(l))
                        .filter(i -> drives(protocol, i, l))
                        .toArray())
                .toList();
        Check size = new Check(
                values -> wild(values, homogeneous, gains ? FACTOR_WITH_GAINS : FACTOR),
                List.of(read, driven, contacts),
                protocol.excitations().rows(),
                "have a sign or size that no body gives");
        boolean sound = report(data.origin(), screened.apply(data), size);
        Optional<double[]> reference = setup.reference().map(screened);
        if (reference.isPresent()) {
            sound &= report(setup.reference().orElseThrow().origin(), reference.get(), size);
        }
        if (sound && !gains) {
            report(
                    data.origin(),
                    screened.apply(data),
                    new Check(
                            values -> contradictory(values, reference, readout),
                            List.of(read),
                            0,
                            "contradict the others, by reciprocity"));
        }
    }

    private double[] wild(double[] values, double[] homogeneous, double factor) {
        double[] expected = Vectors.of(values.length, i -> Double.isNaN(values[i]) ? Double.NaN : homogeneous[i]);
        double small = SMALL * Signs.typicalSize(expected);
        double[] ratios =
                Vectors.of(values.length, i -> Math.abs(expected[i]) > small ? values[i] / expected[i] : Double.NaN);
        double gain = Signs.typicalSize(ratios);
        return Vectors.of(
                values.length,
                i -> Double.isNaN(ratios[i])
                        ? Double.NaN
                        : ratios[i] < gain / factor || ratios[i] > gain * factor ? 1 : 0);
    }

    private static double[] contradictory(double[] values, Optional<double[]> reference, SparseMatrix readout) {
        double typical = Signs.typicalSize(values);
        double[] residual = ReciprocityResiduals.of(
                readout,
                reference.map(plain -> Vectors.minus(values, plain)).orElse(values),
                Vectors.of(values.length, i -> Math.hypot(values[i], typical)));
        double limit = Math.max(
                reference.isPresent() ? CONTRADICTION : CONTRADICTION_WITH_OFFSETS,
                CONTRAST * Signs.typicalSize(residual));
        return Vectors.of(
                values.length, i -> Double.isNaN(residual[i]) ? Double.NaN : Math.abs(residual[i]) > limit ? 1 : 0);
    }

    /** Blames one electrode after another for the suspect readings, and returns whether all is well. */
    private boolean report(String origin, double[] values, Check check) {
        String symptom = check.symptom();
        double[] kept = values.clone();
        double[] verdicts = check.verdicts().apply(kept);
        double[] open = verdicts.clone();
        Set<Integer> bad = new TreeSet<>();
        while (bad.size() < Math.max(1, protocol.electrodes() / 5)
                && check.faults().stream()
                        .flatMap(List::stream)
                        .anyMatch(readings -> excess(open, readings, MANY) > 0)) {
            // Neighbours share channels with the bad electrode, but it has the most suspect readings in all.
            int worst = Collections.max(
                    IntStream.range(0, protocol.electrodes()).boxed().toList(),
                    Comparator.comparingDouble(l -> check.faults().stream()
                            .mapToDouble(fault -> excess(open, fault.get(l), 0.1))
                            .sum()));
            if (!bad.add(worst + 1)) {
                break;
            }
            IntStream.of(readingsOf(worst)).forEach(i -> kept[i] = Double.NaN);
            System.arraycopy(check.verdicts().apply(kept), 0, open, 0, open.length);
        }
        int[] patterns = IntStream.range(0, check.excitations())
                .filter(k -> excess(open, where(i -> protocol.excitationOf()[i] == k), 0.75) > 0)
                .map(k -> k + 1)
                .toArray();
        if (excess(open, where(i -> true), WIDESPREAD) > 0) {
            setup.warn(String.format(
                    Locale.ROOT,
                    "The patterns do not match the data in %s: %.0f %% of the readings %s. Check the drive and measurement patterns and the"
                            + " order of the channels; for an array without patterns, set reader.excitation, reader.measurement, reader.order or reader.shift",
                    origin,
                    100
                            * Arrays.stream(verdicts)
                                    .filter(Double::isFinite)
                                    .average()
                                    .orElse(0),
                    symptom));
            return false;
        }
        if (!bad.isEmpty()) {
            String names = bad.stream().map(String::valueOf).collect(Collectors.joining(", "));
            Settings settings = setup.settings("electrodes");
            if (settings.has("exclude")) {
                IntStream.of(settings.as(CemTables.Electrodes.class).exclude()).forEach(bad::add);
            }
            setup.warn("Bad electrode " + names + " in " + origin + ": many of its readings " + symptom
                    + ". Check its contact and lead, or leave it out with --set electrodes.exclude="
                    + bad.toString().replace(" ", ""));
        }
        if (patterns.length > 0) {
            setup.warn("The readings of excitation " + Arrays.toString(patterns) + " in " + origin + " " + symptom
                    + ". Check which electrodes it drives and in which direction, or write NaN for its readings");
        }
        return bad.isEmpty() && patterns.length == 0;
    }

    /** How many more of some readings are suspect than a share of them; 0 if they are too few to judge. */
    private static double excess(double[] verdicts, int[] readings, double share) {
        DoubleSummaryStatistics judged = IntStream.of(readings)
                .mapToDouble(i -> verdicts[i])
                .filter(Double::isFinite)
                .summaryStatistics();
        return judged.getCount() < FEWEST_READINGS ? 0 : judged.getSum() - share * judged.getCount();
    }

    private int[] readingsOf(int electrode) {
        return IntStream.concat(IntStream.of(read.get(electrode)), IntStream.of(driven.get(electrode)))
                .distinct()
                .toArray();
    }

    private int[] where(IntPredicate reading) {
        return IntStream.range(0, protocol.readings()).filter(reading).toArray();
    }
}
