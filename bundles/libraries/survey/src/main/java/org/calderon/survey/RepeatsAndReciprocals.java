package org.calderon.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.calderon.api.Messages;
import org.calderon.linalg.Vectors;

/** Merges the readings that must agree: repeats, and reciprocals, which have current and voltage exchanged. */
final class RepeatsAndReciprocals {
    private RepeatsAndReciprocals() {}

    /** One reading for each arrangement, in the order of the file, without the pairs that differ by over {@code limit}. */
    static List<Reading> merge(List<Reading> readings, double limit, Messages messages) {
        Map<Quadrupole, List<Reading>> groups = readings.stream()
                .collect(Collectors.groupingBy(
                        r -> r.electrodes().canonical(), LinkedHashMap::new, Collectors.toList()));
        List<Reading> merged = new ArrayList<>();
        int pairs = 0;
        for (List<Reading> group : groups.values()) {
            Quadrupole first = group.get(0).electrodes();
            Reading normal = typical(group, first, false).orElseThrow();
            Optional<Reading> reciprocal = typical(group, first, true);
            pairs += reciprocal.isPresent() ? 1 : 0;
            Reading reading = reciprocal.map(other -> pair(normal, other)).orElse(normal);
            if (reading.size() > 0 && (!reading.isPair() || Math.abs(reading.difference()) <= limit * reading.size())) {
                merged.add(reading);
            }
        }
        int repeats = readings.size() - groups.size() - pairs;
        if (repeats > 0) {
            messages.note("Merged " + repeats + " repeats with their first readings, by the median");
        }
        if (pairs > 0) {
            long good = merged.stream().filter(Reading::isPair).count();
            MessageNumbers.dropped(
                    "Averaged " + good + " reciprocal pairs"
                            + (good == pairs
                                    ? ""
                                    : ", and dropped " + (pairs - good) + " that differ by over "
                                            + MessageNumbers.percent(limit) + " (survey.reciprocal_limit)"),
                    (double) (pairs - good) / groups.size(),
                    messages);
        }
        return merged;
    }

    /** The median of the readings that were taken one way round, with the sign that it has for {@code electrodes}. */
    private static Optional<Reading> typical(List<Reading> group, Quadrupole electrodes, boolean exchanged) {
        List<Reading> repeats = group.stream()
                .filter(r -> (r.electrodes().isExchanged() != electrodes.isExchanged()) == exchanged)
                .toList();
        if (repeats.isEmpty()) {
            return Optional.empty();
        }
        double[] values = repeats.stream()
                .mapToDouble(r -> r.resistance() * r.electrodes().sign() * electrodes.sign())
                .toArray();
        double median = Vectors.median(values);
        double scatter = Vectors.median(
                Arrays.stream(values).map(value -> Math.abs(value / median - 1)).toArray());
        return Optional.of(new Reading(
                electrodes,
                median,
                median(repeats, Reading::current),
                median(repeats, Reading::stated),
                Math.max(scatter, median(repeats, Reading::scatter)),
                Double.NaN));
    }

    private static Reading pair(Reading normal, Reading reciprocal) {
        List<Reading> both = List.of(normal, reciprocal);
        double mean = (normal.resistance() + reciprocal.resistance()) / 2;
        double difference = normal.resistance() - reciprocal.resistance();
        return new Reading(
                normal.electrodes(),
                mean,
                median(both, Reading::current),
                median(both, Reading::stated),
                Math.abs(difference / (2 * mean)),
                difference);
    }

    private static double median(List<Reading> readings, ToDoubleFunction<Reading> property) {
        return Vectors.median(
                readings.stream().mapToDouble(property).filter(Double::isFinite).toArray());
    }
}
