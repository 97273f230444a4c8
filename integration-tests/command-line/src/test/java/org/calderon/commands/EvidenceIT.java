package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which rule sets the weight, and what the evidence makes of data whose errors are not stated. */
class EvidenceIT {
    private static final List<SimulatedProblem.Anomaly> DISC =
            List.of(new SimulatedProblem.Anomaly(0.05, 0.03, 0.04, 0.04, -1.2, false));

    @TempDir
    Path folder;

    static SimulatedProblem tank(double noise, SimulatedProblem.Flaw flaw) {
        return new SimulatedProblem("tank-" + noise + "-" + flaw, SimulatedProblem.Model.CEM, noise, flaw, DISC, 3);
    }

    @Test
    void theNoiseIsFoundAndTheWeightFollowsIt() throws IOException {
        ResultFolder quiet = invert(tank(0.005, SimulatedProblem.Flaw.NONE));
        ResultFolder loud = invert(tank(0.05, SimulatedProblem.Flaw.NONE));

        assertThat(rule(quiet)).isEqualTo("evidence");
        assertThat(loud.number("/weight") / quiet.number("/weight")).isGreaterThan(10);
        assertThat(List.of(quiet.verdict(), loud.verdict())).containsOnly("good");

        ResultFolder shaped =
                invert(tank(0.05, SimulatedProblem.Flaw.NONE), "noise.relative=0.02", "regularizer.rule=evidence");
        assertThat(shaped.number("/figures/noise_factor")).isCloseTo(0.05 / 0.02, withinPercentage(20));
    }

    @Test
    void outliersDoNotSpoilTheImage() throws IOException {
        SimulatedProblem clean = tank(0.005, SimulatedProblem.Flaw.NONE);
        SimulatedProblem wild = tank(0.005, SimulatedProblem.Flaw.OUTLIERS);
        double error = clean.error(invert(clean));

        assertThat(wild.error(invert(wild))).isLessThan(1.3 * error);
        assertThat(wild.error(invert(wild, "regularizer.outlier_limit=0"))).isGreaterThan(1.5 * error);
    }

    @Test
    void statedErrorsAreObeyedAndContradicted() throws IOException {
        ResultFolder result = invert(tank(0.002, SimulatedProblem.Flaw.NONE), "noise.relative=0.02");

        assertThat(rule(result)).isEqualTo("discrepancy");
        assertThat(result.number("/misfit/chi2")).isBetween(0.8, 1.2);
        assertThat(result.summary().toString()).contains("look too large", "regularizer.rule=evidence");
        assertThat(invert(tank(0.02, SimulatedProblem.Flaw.NONE), "noise.relative=0.02")
                        .summary()
                        .toString())
                .doesNotContain("look too");
    }

    /** What a study of either format stores is of format 2, and must compute the same. */
    @ParameterizedTest
    @CsvSource({"'', discrepancy", "format = 1, discrepancy", "format = 2, evidence"})
    void aStudyKeepsTheRuleOfItsFormat(String format, String rule) throws IOException {
        Path data = tank(0.01, SimulatedProblem.Flaw.NONE).simulate(folder);
        WarmTerminal terminal = new WarmTerminal(data.getParent());
        Path study = Files.writeString(data.resolveSibling("study.toml"), format + """

                data.file = "data.csv"
                mesh = { size = 0.1, electrode_edges = 4, unknown_size = 0.08 }
                output.picture_width = 0
                """);

        terminal.calderon("run", study, "--out", "first").succeeded();
        terminal.calderon("run", "first/study.toml", "--out", "again").succeeded();

        assertThat(List.of(rule(terminal.result("first")), rule(terminal.result("again"))))
                .containsOnly(rule);
        assertThat(terminal.result("first").file("study.toml")).content().contains("format = 2\n");
        assertThat(terminal.result("again").file("fields.csv"))
                .hasSameTextualContentAs(terminal.result("first").file("fields.csv"));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "l2, ncg",
        "h1, bfgs",
        "h2, gauss-newton",
        "tv, primal-dual",
        "tv, bfgs",
        "ambrosio-tortorelli, gauss-newton"
    })
    void everyRegularizerAndOptimizerIsServed(String regularizer, String optimizer) throws IOException {
        SimulatedProblem problem = tank(0.01, SimulatedProblem.Flaw.NONE);
        ResultFolder result = invert(problem, "regularizer.use=" + regularizer, "optimizer.use=" + optimizer);

        assertThat(rule(result)).isEqualTo("evidence");
        assertThat(problem.error(result)).isLessThan(regularizer.equals("l2") ? 0.7 : 0.6);
    }

    /** The readings feel the conductivity so much more than the permittivity that equal penalties leave a flat image. */
    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"fixed", "evidence"})
    void eachFieldHasItsOwnScale(String rule) throws IOException {
        WarmTerminal terminal = new WarmTerminal(folder);
        terminal.calderon(
                        "run",
                        Checkout.path("integration-tests/command-line/src/test/cases/two-fields.toml"),
                        "--set",
                        "regularizer.rule=" + rule)
                .succeeded();

        assertThat(terminal.result("result").number("/fields/permittivity/max")).isBetween(14.5, 17.5);
        assertThat(terminal.result("result").number("/fields/permittivity/min")).isBetween(7.5, 10.5);
    }

    private ResultFolder invert(SimulatedProblem problem, String... settings) throws IOException {
        return problem.invert(problem.simulate(folder), "result", settings);
    }

    private static String rule(ResultFolder result) throws IOException {
        return result.summary().at("/services/weight/name").asText();
    }
}
