package org.calderon.internal.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.calderon.linalg.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PosteriorTest {
    private final Deblurring problem = Deblurring.drawn(300, 1);
    private final RealMatrix inverse = problem.inverseHessian(Deblurring.WEIGHT);
    private final double[] dense =
            Vectors.of(Deblurring.NODES, j -> Deblurring.NOISE * Math.sqrt(inverse.getEntry(j, j)));

    @Test
    void theDeviationAndTheResolutionEqualADenseCalculation() {
        Posterior posterior = new Posterior(problem.exactModel(), Deblurring.WEIGHT);
        RealMatrix resolution = inverse.multiply(problem.blur().transpose().multiply(problem.blur()));

        assertThat(Vectors.max(errors(posterior.deviations(Deblurring.NOISE)))).isLessThan(1e-5);
        assertThat(posterior.resolution())
                .containsExactly(Vectors.of(Deblurring.NODES, j -> resolution.getEntry(j, j)), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLowRankComesClose(boolean wholeJacobian) {
        GaussianModel model = problem.model(wholeJacobian, new GaussianModel.Budget(0, 96, 96));

        assertThat(model.rows().rows()).isLessThanOrEqualTo(100);
        assertThat(Vectors.max(errors(new Posterior(model, Deblurring.WEIGHT).deviations(Deblurring.NOISE))))
                .isLessThan(0.01);
    }

    @Test
    void aRankThatIsTooLowOverstatesTheDeviation() {
        GaussianModel model = problem.model(false, new GaussianModel.Budget(0, 0, 12));
        double[] excess = Vectors.minus(new Posterior(model, Deblurring.WEIGHT).deviations(Deblurring.NOISE), dense);

        assertThat(Vectors.min(excess)).isGreaterThan(-1e-5);
        assertThat(Vectors.median(excess)).isGreaterThan(0.01);
    }

    @Test
    void samplesGiveTheSameWithinTheirScatter() {
        double[] variances = new Posterior(problem.exactModel(), Deblurring.WEIGHT).sampledVariances();
        double[] errors = errors(
                Vectors.of(variances.length, j -> Deblurring.NOISE * Math.sqrt(variances[j] / Deblurring.WEIGHT)));

        assertThat(Vectors.median(errors)).isLessThan(0.035);
        assertThat(Vectors.max(errors)).isLessThan(0.13);
    }

    /** Neither the weight nor the noise is given. */
    @Test
    void twoDeviationsCoverTruthsFromThePrior() {
        int draws = 30;
        long covered = 0;
        for (int seed = 0; seed < draws; seed++) {
            Deblurring drawn = Deblurring.drawn(120, seed);
            GaussianModel model = drawn.exactModel();
            double weight = model.spectrum().likeliestWeight();
            double[] deviations =
                    new Posterior(model, weight).deviations(model.spectrum().noise(weight));
            double[] error = Vectors.minus(drawn.minimizer(weight), drawn.truth());
            covered += IntStream.range(0, error.length)
                    .filter(j -> Math.abs(error[j]) <= 2 * deviations[j])
                    .count();
        }
        double share = (double) covered / (draws * Deblurring.NODES);
        System.out.printf(Locale.ROOT, "Two deviations cover %.1f %% of the nodes%n", 100 * share);
        assertThat(share).isBetween(0.9, 0.99);
    }

    private double[] errors(double[] deviations) {
        return Vectors.of(dense.length, j -> Math.abs(deviations[j] / dense[j] - 1));
    }
}
