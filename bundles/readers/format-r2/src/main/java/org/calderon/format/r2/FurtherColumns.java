package org.calderon.format.r2;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey.Column;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.Words;

/**
 * The values of a protocol. After R comes its deviation, or with IP the phase and both deviations. The same place may hold a
 * reference resistance or an apparent resistivity, and nothing in the file says which.
 *
 * @param first the column of R
 */
public record FurtherColumns(List<Words> rows, int first, int width, SurveyBuilder survey) {
    /** Deviations rise with R, and phases do not: this is the least correlation of their logarithms. */
    private static final double RISES = 0.3;

    /** In mrad. The phases of a survey are mostly larger. */
    private static final double SMALLEST_PHASE = 0.5;

    private static final double LARGEST_POSITIVE_PHASE = 20;

    /** What the column after R holds. */
    public enum Meaning {
        DEVIATION,
        PHASE,
        OTHER
    }

    void add(Optional<Meaning> given) {
        double[] resistances = column(first, "the resistance");
        survey.column(Column.RESISTANCE, resistances);
        if (width == first + 1) {
            return;
        }
        double[] next = column(first + 1, "the value after R");
        boolean withPhase = width >= first + 3 && areDeviations(column(first + 2, "the deviation"), resistances);
        Meaning meaning = given.orElseGet(() -> withPhase ? Meaning.PHASE : meaning(next, resistances));
        int deviations = meaning == Meaning.DEVIATION ? first + 1 : withPhase ? first + 2 : -1;
        if (meaning == Meaning.PHASE) {
            survey.column(Column.PHASE, next);
        }
        if (deviations >= 0) {
            double[] values = column(deviations, "the deviation");
            survey.column(Column.ERROR, Vectors.of(values.length, i -> values[i] / Math.abs(resistances[i])));
        }
        IntFunction<String> role = column -> column == deviations
                ? "is taken as the standard deviation of R"
                : column == first + 1 && meaning == Meaning.PHASE ? "is taken as the phase in mrad" : "is not used";
        survey.remark(IntStream.range(first + 1, width)
                .mapToObj(column -> "olumn " + (column + 1) + " " + role.apply(column))
                .collect(Collectors.joining(", c", "C", "; reader.column says what the one after R is.")));
    }

    private static Meaning meaning(double[] values, double[] resistances) {
        double[] sizes = Arrays.stream(values).map(Math::abs).toArray();
        double rise = correlation(sizes, resistances);
        boolean steady = Vectors.min(values) == Vectors.max(values);
        if (areDeviations(values, resistances) && (steady || rise > RISES || Vectors.median(sizes) < SMALLEST_PHASE)) {
            return Meaning.DEVIATION;
        }
        // Another resistance follows R, and an apparent resistivity is larger than a phase.
        return rise > 2 * RISES || Vectors.median(values) > LARGEST_POSITIVE_PHASE ? Meaning.OTHER : Meaning.PHASE;
    }

    private static boolean areDeviations(double[] values, double[] resistances) {
        return Arrays.stream(values).noneMatch(value -> value < 0)
                && IntStream.range(0, values.length)
                                .filter(i -> values[i] < Math.abs(resistances[i]) / 2)
                                .count()
                        >= 0.8 * values.length;
    }

    /** That of the logarithms of the sizes; NaN if either is constant. */
    private static double correlation(double[] one, double[] other) {
        int[] both = IntStream.range(0, one.length)
                .filter(i -> Math.abs(one[i] * other[i]) > 0 && Double.isFinite(one[i] * other[i]))
                .toArray();
        UnaryOperator<double[]> centred = values -> {
            double[] logs = Vectors.of(both.length, k -> Math.log(Math.abs(values[both[k]])));
            return Vectors.minus(logs, Vectors.filled(logs.length, Vectors.sum(logs) / logs.length));
        };
        return Vectors.dot(centred.apply(one), centred.apply(other))
                / (Vectors.norm(centred.apply(one)) * Vectors.norm(centred.apply(other)));
    }

    private double[] column(int index, String name) {
        return rows.stream().mapToDouble(row -> row.measured(index, name)).toArray();
    }
}
