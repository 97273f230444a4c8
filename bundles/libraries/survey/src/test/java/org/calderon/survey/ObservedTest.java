package org.calderon.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.calderon.survey.Surveys.defaults;
import static org.calderon.survey.Surveys.line;
import static org.calderon.survey.Surveys.observe;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.calderon.api.model.Observations;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey.Column;
import org.calderon.testing.samples.SampleSetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On electrodes 1 m apart, Wenner has k = 2π and dipole-dipole in the order A B M N has k = −6π. */
class ObservedTest {
    private static final double WENNER = 2 * Math.PI;
    private static final double DIPOLES = -6 * Math.PI;
    private static final int[] BOTH = {0, 3, 1, 2, 0, 1, 2, 3};

    private static Survey survey(int[] quadrupoles, Map<Column, double[]> columns) {
        return Surveys.of(line(new double[400]), quadrupoles, columns);
    }

    private static Survey resistances(int[] quadrupoles, double... values) {
        return survey(quadrupoles, Map.of(Column.RESISTANCE, values));
    }

    @Test
    void anyColumnGivesTheResistivityAndNegativeFactorsAreHealthy() {
        for (Map<Column, double[]> columns : List.of(
                Map.of(Column.RESISTANCE, new double[] {50 / WENNER, 70 / DIPOLES}),
                Map.of(Column.RESISTANCE, new double[] {50 / WENNER, -70 / DIPOLES}),
                Map.of(Column.VOLTAGE, new double[] {5 / WENNER, 7 / DIPOLES}, Column.CURRENT, new double[] {0.1, 0.1}),
                Map.of(Column.APPARENT_RESISTIVITY, new double[] {50, 70}, Column.GEOMETRIC_FACTOR, new double[2]))) {
            assertThat(observe(survey(BOTH, columns), defaults()).values())
                    .containsExactly(new double[] {50, 70}, within(1e-9));
        }
    }

    @Test
    void aWrongSpacingScalesTheResistivity() {
        Survey survey = survey(BOTH, Map.of(Column.APPARENT_RESISTIVITY, new double[] {50, 70}));
        assertThat(observe(survey, defaults().with("survey.scale", 5)).values())
                .containsExactly(new double[] {250, 350}, within(1e-9));
    }

    @Test
    void impossibleReadingsAreCountedByCause() {
        int[] quadrupoles = {0, 3, 1, 2, 1, 4, 2, 3, 2, 5, 3, 4, 0, 1, 1, 2, 1, -1, 0, 2, 3, 6, 4, 5};
        SampleSetup setup = defaults();
        Survey survey = survey(
                quadrupoles,
                Map.of(Column.VOLTAGE, new double[] {1, 1, 0, 1, 1, -1}, Column.CURRENT, new double[] {1, 0, 1, 1, 1, 1
                }));
        assertThat(observe(survey, setup).values()).containsExactly(new double[] {WENNER, Double.NaN}, within(1e-9));
        assertThat(String.join("\n", setup.messages()))
                .contains(
                        "Dropped 4 of 6",
                        "1 with a zero or negative current",
                        "1 with a zero or missing value",
                        "1 with one electrode twice",
                        "1 with an infinite geometric factor",
                        "1 of 2 readings with a negative");
    }

    @Test
    void repeatsAndReciprocalsAreMergedAndBadPairsDropped() {
        int[] quadrupoles = {0, 3, 1, 2, 3, 0, 1, 2, 0, 3, 1, 2, 2, 1, 0, 3, 1, 4, 2, 3, 2, 3, 1, 4};
        Observations observed = observe(resistances(quadrupoles, 10, -10.2, 90, -10.4, 10, 20), defaults());
        assertThat(observed.values()).containsExactly(new double[] {10.3 * WENNER}, within(1e-9));
    }

    @Test
    void stackingErrorsOnlyRaiseTheAssumedOnes() {
        Survey survey = survey(
                BOTH,
                Map.of(
                        Column.VOLTAGE,
                        new double[] {0.01, -0.01},
                        Column.CURRENT,
                        new double[] {0.5, 0.5},
                        Column.STACKING_ERROR,
                        new double[] {0.001, 0.2}));
        assertThat(fractions(observe(survey, defaults()))).containsExactly(new double[] {0.04, 0.2}, within(1e-12));
        assertThat(fractions(
                        observe(survey, defaults().with("survey.error", 0.05).with("survey.voltage_floor", 0))))
                .containsExactly(new double[] {0.05, 0.05}, within(1e-12));
    }

    @Test
    void reciprocalsRecoverKnownNoise() {
        int pairs = 4000;
        Random random = new Random(1);
        int[] quadrupoles = new int[8 * pairs];
        double[] values = new double[2 * pairs];
        for (int i = 0; i < pairs; i++) {
            int a = i % 100;
            int m = 100 + i / 100;
            System.arraycopy(new int[] {a, -1, m, -1, m, -1, a, -1}, 0, quadrupoles, 8 * i, 8);
            double exact = 0.05 * Math.pow(1000, (double) i / pairs);
            values[2 * i] = exact + (0.002 + 0.01 * exact) * random.nextGaussian();
            values[2 * i + 1] = exact + (0.002 + 0.01 * exact) * random.nextGaussian();
        }
        Survey survey = resistances(quadrupoles, values);
        double[] fitted = fractions(observe(survey, defaults().with("data.model_error", 0)));
        assertThat(Vectors.median(Arrays.copyOfRange(fitted, 0, 50)))
                .isCloseTo(0.01 + 0.002 / 0.052, withinPercentage(10));
        assertThat(Vectors.median(Arrays.copyOfRange(fitted, fitted.length - 50, fitted.length)))
                .isCloseTo(0.01, withinPercentage(10));
        assertThat(Vectors.min(fractions(observe(survey, defaults())))).isCloseTo(0.02, within(1e-12));
    }

    @Test
    void wrongSignsShowWhichReadingsAreNoise() {
        // Dipole-dipole over 100 Ω·m gives R = 100/(π n (n + 1) (n + 2)): 5.3, 1.3, 0.024 and 0.0034 Ω.
        int[] levels = {1, 2, 10, 20};
        Random random = new Random(1);
        int[] quadrupoles = IntStream.range(0, 800)
                .flatMap(i -> IntStream.of(i / 4 + 1, i / 4, i / 4 + 1 + levels[i % 4], i / 4 + 2 + levels[i % 4]))
                .toArray();
        double[] values = Vectors.of(800, i -> {
            int n = levels[i % 4];
            return 100 / (Math.PI * n * (n + 1) * (n + 2)) + 0.2 * random.nextGaussian();
        });
        Observations observed = observe(resistances(quadrupoles, values), defaults());
        assertThat(observed.values()).hasSize(400);
        assertThat(Vectors.max(observed.values())).isLessThan(200);
        assertThat(Vectors.median(IntStream.range(0, 200)
                        .mapToDouble(i -> observed.errors().orElseThrow()[2 * i + 1])
                        .toArray()))
                .isCloseTo(0.2 * 24 * Math.PI, withinPercentage(25));
    }

    @Test
    void unpairedReadingsAreDroppedOnlyIfManyHaveTheWrongSign() {
        int[] quadrupoles = IntStream.concat(
                        IntStream.range(0, 200).flatMap(i -> IntStream.of(i, i + 3, i + 1, i + 2)),
                        IntStream.range(0, 150).flatMap(i -> IntStream.of(i + 1, i + 2, i, i + 3)))
                .toArray();
        double[] values = Vectors.filled(350, 1);
        assertThat(observe(resistances(quadrupoles, values), defaults()).values())
                .hasSize(200);
        Arrays.fill(values, 190, 200, -1);
        assertThat(observe(resistances(quadrupoles, values), defaults()).values())
                .hasSize(150);
    }

    @ParameterizedTest
    @CsvSource({"2, false", "100, true", "-1, true"})
    void aSpikeOrAWrongSignIsAnOutlier(double value, boolean outlier) {
        int[] quadrupoles = IntStream.range(0, 20)
                .flatMap(i -> IntStream.of(i, i + 3, i + 1, i + 2))
                .toArray();
        Survey survey = resistances(quadrupoles, Vectors.of(20, i -> i == 7 ? value : 1 + 0.05 * i));
        assertThat(Campaign.hasOutliers(survey, defaults())).isEqualTo(outlier);
    }

    @Test
    void aReferenceIsLinedUpByPosition() {
        Campaign campaign = Campaign.measured(resistances(BOTH, 1, -1), defaults());
        Survey earlier = Surveys.of(
                IntStream.range(0, 5).mapToObj(i -> Surveys.at(4 - i, 0, 0)).toList(),
                new int[] {1, 2, 4, 3, 0, 3, 1, 2},
                Map.of(Column.RESISTANCE, new double[] {2, 5}));
        assertThat(campaign.observed()
                        .orElseThrow()
                        .reference(earlier, new double[] {WENNER, DIPOLES})
                        .values())
                .containsExactly(new double[] {Double.NaN, -2 * DIPOLES}, within(1e-9));
    }

    private static double[] fractions(Observations observed) {
        return Vectors.of(observed.values().length, i -> observed.errors().orElseThrow()[i] / observed.values()[i]);
    }
}
