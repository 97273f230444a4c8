package org.calderon.format.matlab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calderon.eit.Arrangement;
import org.calderon.eit.IdealRing;
import org.calderon.eit.Protocol;
import org.calderon.eit.Signs;
import org.calderon.format.matlab.ArraySettings.Sign;
import org.calderon.linalg.Vectors;

/**
 * How well a frame suits an arrangement. Readings are compared as asinh(2 v / median size), so that a difference is about
 * the logarithm of a ratio, yet heeds signs. Driven electrodes, which many instruments read badly, are judged apart.
 *
 * @param misfit the mean difference from a homogeneous disc
 * @param asymmetry the mean difference between reciprocal readings, which does not depend on the body; else the misfit
 * @param drivenMisfit the misfit of the readings on driven electrodes
 * @param gaps the share of zeros and gaps among the driven readings, less that among the others
 */
record ArrangementScore(
        Arrangement arrangement, Sign sign, double misfit, double asymmetry, double drivenMisfit, double gaps) {

    static ArrangementScore of(Arrangement arrangement, double[] frame, Optional<Sign> given) {
        Protocol protocol = arrangement.protocol(1);
        double[] ideal = IdealRing.readings(protocol);
        Map<Boolean, List<Integer>> touching = IntStream.range(0, frame.length)
                .boxed()
                .collect(Collectors.partitioningBy(protocol::touchesDrivenElectrode));
        List<Integer> driven = touching.getOrDefault(true, List.of());
        List<Integer> free = driven.size() == frame.length ? driven : touching.getOrDefault(false, List.of());
        double[] found = compressed(frame, free);
        double[] expected = compressed(ideal, free);
        Sign sign = given.orElseGet(() -> {
            if (Signs.absent(frame) && !Signs.absent(ideal)) {
                return Sign.RESTORE;
            }
            return misfit(found, expected, Sign.SWAP, free) < misfit(found, expected, Sign.KEEP, free)
                    ? Sign.SWAP
                    : Sign.KEEP;
        });
        double misfit = misfit(found, expected, sign, free);
        return new ArrangementScore(
                arrangement,
                sign,
                misfit,
                arrangement.excitation().equals(arrangement.measurement()) || sameName(arrangement)
                        ? asymmetry(protocol, found, free).orElse(misfit)
                        : misfit,
                driven.size() == frame.length ? 0 : misfit(found, expected, sign, driven),
                gaps(found, driven) - gaps(found, free));
    }

    /** Whether zeros or gaps stand for the driven channels, as many instruments write them. */
    boolean explainsGaps() {
        return gaps > 0.8;
    }

    private static double gaps(double[] found, List<Integer> readings) {
        return readings.stream()
                .mapToDouble(i -> Math.abs(found[i]) > 0 ? 0 : 1)
                .average()
                .orElse(0);
    }

    /** Lower is better. An unusual arrangement has to fit clearly better than a usual one. */
    double cost() {
        return misfit
                + asymmetry
                - (explainsGaps() ? 2 : 0)
                + (arrangement.shift() == 0 ? 0 : 0.03)
                + (arrangement.excitation().name().equals("adjacent") ? 0 : 0.03);
    }

    private static boolean sameName(Arrangement arrangement) {
        String name = arrangement.excitation().name();
        return !name.isEmpty() && name.equals(arrangement.measurement().name());
    }

    private static double[] compressed(double[] values, List<Integer> free) {
        double size =
                Signs.typicalSize(free.stream().mapToDouble(i -> values[i]).toArray());
        return Vectors.of(values.length, i -> {
            double x = 2 * Math.abs(values[i]) / size;
            return Math.copySign(Math.log(x + Math.sqrt(x * x + 1)), values[i]);
        });
    }

    private static double misfit(double[] found, double[] expected, Sign sign, List<Integer> readings) {
        return readings.stream()
                .filter(i -> Math.abs(found[i]) > 0)
                .mapToDouble(i -> Math.abs(
                        switch (sign) {
                            case KEEP -> found[i] - expected[i];
                            case SWAP -> found[i] + expected[i];
                            case RESTORE -> Math.abs(found[i]) - Math.abs(expected[i]);
                        }))
                .average()
                .orElse(0);
    }

    private static OptionalDouble asymmetry(Protocol protocol, double[] found, List<Integer> free) {
        int count = protocol.excitations().rows();
        double[] table = Vectors.filled(count * count, Double.NaN);
        free.forEach(i -> table[protocol.excitationOf()[i] * count + protocol.measurementOf()[i]] = found[i]);
        return free.stream()
                .mapToDouble(i ->
                        Math.abs(found[i] - table[protocol.measurementOf()[i] * count + protocol.excitationOf()[i]]))
                .filter(Double::isFinite)
                .average();
    }
}
