package org.calderon.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey.Column;

/**
 * Judges a geometry by the readings. A wrong one adds its own pattern to that of the ground, so the apparent resistivities
 * scatter more with it.
 */
final class Unevenness {
    /** One geometry is clearly better if it leaves this share of another's scatter. */
    private static final double CLEAR = 0.6;

    /** A scatter below this is rounding. */
    private static final double ROUNDING = 1e-3;

    /** What a reading of the wrong sign adds, and the most that any does. */
    private static final double MOST = 1;

    private Unevenness() {}

    /** The mean distance of the logarithms of the apparent resistivities from their median; NaN without resistances. */
    static double of(Survey survey, ToDoubleFunction<Quadrupole> factor) {
        boolean signed = IntStream.range(0, survey.readings()).anyMatch(i -> survey.value(Column.RESISTANCE, i) < 0);
        double[] apparent = IntStream.range(0, survey.readings())
                .mapToDouble(i -> survey.value(Column.RESISTANCE, i)
                        * factor.applyAsDouble(Quadrupole.at(survey.quadrupoles(), i)))
                .map(value -> signed ? value : Math.abs(value))
                .filter(value -> Double.isFinite(value) && value != 0)
                .toArray();
        double median = Vectors.median(apparent);
        return Arrays.stream(apparent)
                .map(value -> value / median > 0 ? Math.min(MOST, Math.abs(Math.log(value / median))) : MOST)
                .average()
                .orElse(Double.NaN);
    }

    /** The same for the geometric factors over those that the file states; NaN if it has none. */
    static double ofFactors(Survey survey, ToDoubleFunction<Quadrupole> factor) {
        return Vectors.median(IntStream.range(0, survey.readings())
                .mapToDouble(i ->
                        Math.abs(Math.log(Math.abs(factor.applyAsDouble(Quadrupole.at(survey.quadrupoles(), i))
                                / ReadingFilter.statedFactor(survey, i)))))
                .filter(Double::isFinite)
                .toArray());
    }

    /** The candidate that is clearly better than all others, if there is one. */
    static <T> Optional<T> clearBest(List<T> candidates, ToDoubleFunction<T> unevenness) {
        double[] all = candidates.stream().mapToDouble(unevenness).toArray();
        return IntStream.range(0, all.length)
                .filter(k -> IntStream.range(0, all.length)
                        .allMatch(other -> other == k || all[k] + ROUNDING < CLEAR * all[other]))
                .mapToObj(candidates::get)
                .findFirst();
    }
}
