package org.calderon.optimizer.gaussnewton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Optimizer;
import org.calderon.testing.samples.SampleProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussNewtonTest {

    @ParameterizedTest
    @CsvSource({
        "auto, 15, 40, true",
        "auto, 60, 40, true",
        "auto, 15, 40, false",
        "data-space, 60, 40, true",
        "parameter-space, 15, 40, true",
        "data-space, 600, 40, true",
        "stored-cg, 15, 40, true",
        "stored-cg, 70, 40, true",
        "cg, 60, 40, true"
    })
    void findsTheBoundedMinimiserByEverySolver(String solver, int data, int unknowns, boolean whole) {
        SampleProblem problem = new SampleProblem(data, unknowns, whole);
        List<Double> objectives = new ArrayList<>();
        Optimizer.Outcome outcome = new GaussNewton()
                .minimize(
                        problem,
                        new double[unknowns],
                        Settings.of(Map.of("solver", solver, "tolerance", 1e-12)),
                        (misfit, penalty) -> objectives.add(misfit.value() + penalty));

        assertThat(outcome.stop()).isEqualTo(Optimizer.Stop.CONVERGED);
        assertThat(outcome.x()).containsExactly(problem.minimiser(), within(1e-5));
        assertThat(objectives).isSortedAccordingTo(Comparator.reverseOrder()).hasSizeLessThan(20);
    }

    @ParameterizedTest
    @CsvSource({
        "360, 20000, DATA_SPACE",
        "9000, 2000, PARAMETER_SPACE",
        "9000, 15000, STORED_CG",
        "15000, 9000, STORED_CG"
    })
    void autoAvoidsADearDirectStep(int data, int unknowns, GaussNewton.Solver expected) {
        assertThat(NewtonSystem.cheapest(data, unknowns)).isEqualTo(expected);
    }

    @Test
    void stopsAtTheLimitAndWhenAsked() {
        SampleProblem problem = new SampleProblem(15, 40, true);
        assertThat(new GaussNewton()
                        .minimize(
                                problem,
                                new double[40],
                                Settings.of(Map.of("max_iterations", 1)),
                                (misfit, penalty) -> true)
                        .stop())
                .isEqualTo(Optimizer.Stop.ITERATION_LIMIT);
        assertThat(new GaussNewton()
                        .minimize(problem, new double[40], Settings.of(Map.of()), (misfit, penalty) -> false)
                        .stop())
                .isEqualTo(Optimizer.Stop.CANCELLED);
    }
}
