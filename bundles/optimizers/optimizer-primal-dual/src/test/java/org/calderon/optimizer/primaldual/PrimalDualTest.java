package org.calderon.optimizer.primaldual;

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

class PrimalDualTest {
    @ParameterizedTest
    @CsvSource({"15, true, 1, 30", "60, true, 1, 30", "15, false, 1, 30", "60, false, 1, 30", "15, true, 0.5, 50"})
    void findsTheBoundedMinimiser(int data, boolean whole, double relaxation, int most) {
        SampleProblem problem = new SampleProblem(data, 40, whole);
        List<Double> objectives = new ArrayList<>();
        Optimizer.Outcome outcome = new PrimalDual()
                .minimize(
                        problem,
                        new double[40],
                        Settings.of(Map.of("relaxation", relaxation, "tolerance", 1e-13)),
                        (misfit, penalty) -> objectives.add(misfit.value() + penalty));

        assertThat(outcome.stop()).isEqualTo(Optimizer.Stop.CONVERGED);
        assertThat(outcome.x()).containsExactly(problem.minimiser(), within(1e-5));
        assertThat(objectives).isSortedAccordingTo(Comparator.reverseOrder()).hasSizeLessThan(most);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12})
    void fitsTheDataAsTheWeightFades(double last) {
        FadingProblem problem = new FadingProblem(last);
        double[] x = new PrimalDual()
                .minimize(problem, new double[40], Settings.of(Map.of()), (misfit, penalty) -> true)
                .x();

        assertThat(problem.misfit(x).value()).isLessThan(1e-10);
    }
}
