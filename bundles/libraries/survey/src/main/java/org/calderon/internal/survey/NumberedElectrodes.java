package org.calderon.internal.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.calderon.survey.Survey;
import org.calderon.survey.Survey.Electrode;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.Words;

/** Collects the electrodes of a file that refers to them by numbers, or by a cable and a number. */
public final class NumberedElectrodes {
    /** The cable is −1 in a file without cables. */
    public record Address(int cable, int number) {
        public static final Address REMOTE = new Address(-1, -1);

        public static Address of(int number) {
            return new Address(-1, number);
        }

        public Electrode at(double x, double y, double z, boolean buried) {
            return new Electrode((cable < 0 ? "" : cable + " ") + number, x, y, z, buried);
        }
    }

    private final List<Address> named = new ArrayList<>();

    /** A number of an electrode or a cable in a row. */
    public static int number(Words row, int index) {
        return row.integer(index, "the number of an electrode or cable", 0, 1_000_000);
    }

    /** Adds A, B, M and N of each reading in turn. */
    public void add(Address address) {
        named.add(address);
    }

    /** The survey of a file that gives no positions. */
    public Survey build(SurveyBuilder survey) {
        return build(survey, address -> address.at(Double.NaN, Double.NaN, Double.NaN, false));
    }

    /** The survey with the electrodes that its readings use, in the order of their numbers. */
    public Survey build(SurveyBuilder survey, Function<Address, Electrode> place) {
        Map<Address, Integer> indices = new LinkedHashMap<>();
        named.stream()
                .filter(address -> !address.equals(Address.REMOTE))
                .distinct()
                .sorted(Comparator.comparingInt(Address::cable).thenComparingInt(Address::number))
                .forEachOrdered(address -> indices.put(address, indices.size()));
        return survey.build(
                indices.keySet().stream().map(place).toList(),
                named.stream()
                        .mapToInt(address -> indices.getOrDefault(address, Survey.REMOTE))
                        .toArray());
    }
}
