package org.calderon.internal.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.calderon.linalg.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
    private final Deblurring problem = Deblurring.drawn(200, 2);

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.1, 30})
    void oneDecompositionServesEveryWeight(double weight) {
        RealMatrix blur = problem.blur();
        RealMatrix covariance = blur.multiply(MatrixUtils.inverse(problem.penalty()))
                .multiply(blur.transpose())
                .scalarMultiply(1 / weight)
                .add(MatrixUtils.createRealIdentityMatrix(200));
        double cost =
                Vectors.dot(problem.data(), MatrixUtils.inverse(covariance).operate(problem.data()));
        double[] residual = Vectors.minus(blur.operate(problem.minimizer(weight)), problem.data());

        Spectrum spectrum = problem.exactModel().spectrum();

        assertThat(spectrum.criterion(weight))
                .isCloseTo(
                        200 * Math.log(cost) + Math.log(new LUDecomposition(covariance).getDeterminant()),
                        within(0.01));
        assertThat(spectrum.misfit(weight)).isCloseTo(Vectors.dot(residual, residual), withinPercentage(0.01));
        assertThat(spectrum.freedom(weight))
                .isCloseTo(
                        problem.inverseHessian(weight)
                                .multiply(blur.transpose())
                                .multiply(blur)
                                .getTrace(),
                        within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"true, 200", "true, 0", "false, 0"})
    void theWeightAndTheNoiseAreFound(boolean wholeJacobian, int wholeRows) {
        Spectrum spectrum = problem.model(wholeJacobian, new GaussianModel.Budget(wholeRows, 96, 96))
                .spectrum();
        double weight = spectrum.likeliestWeight();

        assertThat(weight / Deblurring.WEIGHT).isBetween(0.5, 2.0);
        assertThat(spectrum.noise(weight)).isCloseTo(Deblurring.NOISE, withinPercentage(12));
    }

    @Test
    void mereNoiseGetsNoImage() {
        double[] noise = Vectors.minus(problem.data(), problem.blur().operate(problem.truth()));
        Spectrum spectrum = new Deblurring(problem.blur(), problem.penalty(), new double[Deblurring.NODES], noise)
                .exactModel()
                .spectrum();

        assertThat(spectrum.freedom(spectrum.likeliestWeight())).isLessThan(5);
    }
}
