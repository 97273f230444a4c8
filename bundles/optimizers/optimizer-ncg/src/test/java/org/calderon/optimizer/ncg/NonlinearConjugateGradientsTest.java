package org.calderon.optimizer.ncg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Optimizer;
import org.calderon.testing.samples.FadingProblem;
import org.calderon.testing.samples.SampleProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NonlinearConjugateGradientsTest {
    @ParameterizedTest
    @CsvSource({
        "polak-ribiere, curvature, parabola",
        "fletcher-reeves, curvature, parabola",
        "polak-ribiere, h1, linearized",
        "fletcher-reeves, l2, linearized"
    })
    void findsTheBoundedMinimiser(String formula, String preconditioner, String search) {
        SampleProblem problem = new SampleProblem(15, 40, false);
        List<Double> objectives = new ArrayList<>();
        Optimizer.Outcome outcome = new NonlinearConjugateGradients()
                .minimize(
                        problem,
                        new double[40],
                        Settings.of(Map.of(
                                "formula",
                                formula,
                                "preconditioner",
                                preconditioner,
                                "search",
                                search,
                                "tolerance",
                                1e-14)),
                        (misfit, penalty) -> objectives.add(misfit.value() + penalty));

        assertThat(outcome.stop()).isEqualTo(Optimizer.Stop.CONVERGED);
        assertThat(outcome.x()).containsExactly(problem.minimiser(), within(1e-5));
        assertThat(objectives).isSortedAccordingTo(Comparator.reverseOrder()).hasSizeLessThan(150);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12})
    void fitsTheDataAsTheWeightFades(double last) {
        FadingProblem problem = new FadingProblem(last);
        double[] x = new NonlinearConjugateGradients()
                .minimize(problem, new double[40], Settings.of(Map.of()), (misfit, penalty) -> true)
                .x();

        assertThat(problem.misfit(x).value()).isLessThan(1e-10);
    }
}
