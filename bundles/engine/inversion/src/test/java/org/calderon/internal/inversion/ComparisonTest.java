package org.calderon.internal.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.calderon.internal.study.Tables;
import org.calderon.linalg.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"true, false, RATIO", "false, true, DIFFERENCE", "true, true, DIFFERENCE", "true, true, RATIO"})
    void theDerivativeIsExactOnBothSidesOfZero(boolean logarithmic, boolean robust, Tables.Correction correction) {
        double[] values = numbers(50, 1, 2);
        values[3] = Double.NaN;
        values[4] = -1;
        values[5] = 0;
        Measurements data = Measurements.absolute(values, numbers(50, 0.1, 0.2))
                .comparedBy(new Comparison(logarithmic, robust))
                .against(numbers(50, 1, 2), numbers(50, 1, 2), correction);
        DataTerm term = DataTerm.of(data, new Blur(2).readout());
        double[] response = numbers(25, -1, 3);
        double[] direction = numbers(25, -1, 1);

        double[] central = Vectors.scaled(
                0.5e7,
                Vectors.minus(
                        term.at(Vectors.plusScaled(response, 1e-7, direction)).residual(),
                        term.at(Vectors.plusScaled(response, -1e-7, direction)).residual()));

        assertThat(term.at(response).times(direction)).hasSize(49).containsExactly(central, within(1e-5));
    }

    @Test
    void chi2IsThatOfLogarithmsOverRelativeErrorsUnderEitherNorm() {
        Measurements data = Measurements.absolute(new double[] {100, -2}, new double[] {10, 1});
        double[] predicted = {100 * Math.E, -2 / Math.E};

        assertThat(data.comparedBy(new Comparison(true, false)).chi2(predicted)).isCloseTo(52, within(1e-10));
        assertThat(data.comparedBy(new Comparison(true, true)).chi2(predicted)).isCloseTo(52, within(1e-10));
    }

    @Test
    void anOutlierDragsTheLeastSquaresFitButNotTheRobustOne() {
        assertThat(bestConstant(Comparison.PLAIN)).isCloseTo(19, within(0.02));
        assertThat(bestConstant(new Comparison(false, true))).isCloseTo(10, within(0.02));
    }

    @Test
    void theDiscrepancyIsTheVarianceOfTheBulk() {
        double[] values = Vectors.of(20_000, i -> i % 10 == 0 ? 100 : 2 * random.nextGaussian());
        Measurements data =
                Measurements.absolute(values, Vectors.filled(values.length, 1)).comparedBy(new Comparison(false, true));

        assertThat(data.discrepancy(new double[values.length])).isCloseTo(4, within(0.15));
        assertThat(data.chi2(new double[values.length])).isCloseTo(1003.6, within(0.15));
    }

    /** For nine readings of 10 and one of 100. */
    private static double bestConstant(Comparison comparison) {
        Measurements data = Measurements.absolute(Vectors.of(10, i -> i == 0 ? 100 : 10), Vectors.filled(10, 0.1));
        DataTerm term = DataTerm.of(data.comparedBy(comparison), Optional.empty());
        return IntStream.range(500, 2500)
                .mapToObj(i -> i / 100.0)
                .min(Comparator.comparingDouble(
                        c -> Vectors.norm(term.at(Vectors.filled(10, c)).residual())))
                .orElseThrow();
    }

    private double[] numbers(int count, double least, double most) {
        return random.doubles(count, least, most).toArray();
    }
}
