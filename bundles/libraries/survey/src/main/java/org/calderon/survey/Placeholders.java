package org.calderon.survey;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey.Column;

/** Instruments that want a position for every electrode are often given 0 for a remote one. */
final class Placeholders {
    private Placeholders() {}

    /** The roles, 1 for B and 3 for N, that are at the origin in every reading while their partners move. */
    static List<Integer> roles(Survey survey) {
        IntFunction<IntStream> used = role -> IntStream.range(0, survey.readings())
                .map(i -> survey.quadrupoles()[4 * i + role])
                .distinct();
        IntPredicate atOrigin = e -> e != Survey.REMOTE
                && Vectors.maxAbs(FieldElectrodes.of(survey, 1).point(e)) == 0
                && !Double.isNaN(survey.electrodes().get(e).x());
        return Stream.of(1, 3)
                .filter(role -> used.apply(role).allMatch(atOrigin)
                        && used.apply(role - 1).count() > 2)
                .toList();
    }

    /** The survey with those roles remote. A geometric factor that counted on the placeholder no longer holds. */
    static Survey removed(Survey survey) {
        List<Integer> roles = roles(survey);
        Map<Column, double[]> columns = new EnumMap<>(Column.class);
        columns.putAll(survey.columns());
        if (columns.containsKey(Column.RESISTANCE)) {
            columns.keySet().removeAll(List.of(Column.GEOMETRIC_FACTOR, Column.APPARENT_RESISTIVITY));
        }
        return new Survey(
                survey.format(),
                survey.origin(),
                survey.electrodes(),
                IntStream.range(0, survey.quadrupoles().length)
                        .map(k -> roles.contains(k % 4) ? Survey.REMOTE : survey.quadrupoles()[k])
                        .toArray(),
                columns,
                survey.terrain(),
                survey.remarks(),
                survey.settings());
    }
}
