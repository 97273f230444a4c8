package org.calderon.internal.inversion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.inverse.Penalty;
import org.calderon.api.inverse.Regularizer;
import org.calderon.api.model.Discretization;
import org.calderon.internal.study.Chosen;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Boundary;
import org.calderon.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DerivativeChecksTest {

    /** Gives a value and a gradient only, the second wrong by a factor. */
    private static Regularizer squares(double factor) {
        return (space, settings) -> new Penalty() {
            @Override
            public double value(double[] u) {
                return Vectors.dot(u, u);
            }

            @Override
            public double[] gradient(double[] u) {
                return Vectors.scaled(2 * factor, u);
            }
        };
    }

    private static DerivativeChecks checks(double jacobianError, double gradientFactor, boolean logarithmic) {
        Blur blur = new Blur(new Blur(6).mesh(), jacobianError);
        Mesh coarse = new Blur(4).mesh();
        Estimate start = new Estimate(List.of(Vectors.filled(coarse.nodeCount(), 2)), new double[0]);
        return new DerivativeChecks(new Task(
                new Physics(blur, new Discretization(blur.mesh(), coarse, Boundary.STRAIGHT), "blur"),
                Variables.of(blur, Settings.of(Map.of("scale", logarithmic ? "log" : "linear"))),
                Measurements.absolute(new double[2 * Blur.SITES], Vectors.filled(2 * Blur.SITES, 1)),
                Optional.empty(),
                start,
                start,
                new Chosen<>("squares", squares(gradientFactor), Settings.of(Map.of()))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void trueDerivativesPassThroughLogarithmsAndACoarserMesh(boolean logarithmic) {
        assertThat(checks(0, 1, logarithmic).ofModel("blur")).hasSize(2).allMatch(DerivativeChecks.Finding::passed);
        assertThat(checks(0, 1, logarithmic).ofRegularizer()).hasSize(2).allMatch(DerivativeChecks.Finding::passed);
    }

    @Test
    void anErrorOfAThousandthFails() {
        assertThat(checks(2e-3, 1, false).ofModel("blur")).hasSize(2).noneMatch(DerivativeChecks.Finding::passed);
        assertThat(checks(0, 1.001, false).ofRegularizer().get(0).passed()).isFalse();
    }
}
