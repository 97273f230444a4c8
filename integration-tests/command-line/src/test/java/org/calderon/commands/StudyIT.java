package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example study, run once, and what can be done with it. */
class StudyIT {
    private static final Path TANK = Checkout.path("examples/tank.toml");

    @TempDir
    static Path folder;

    private static Terminal terminal;
    private static Outcome run;
    private static ResultFolder result;

    @BeforeAll
    static void runTheExample() {
        terminal = new Terminal(folder);
        run = terminal.calderon("run", TANK, "--set", "output.labels=32").succeeded();
        result = terminal.result("tank-result");
    }

    @Test
    void progressIsPlainLinesOnStandardError() {
        assertThat(run.err())
                .contains("iteration 1:")
                .doesNotContain("\033", "\r")
                .doesNotContainIgnoringCase("warning");
        assertThat(run.out()).contains("converged", "tank-result").doesNotContain("iteration 1:");
    }

    @Test
    void theSummaryDescribesTheOtherFiles() throws IOException {
        JsonNode summary = result.summary();
        assertThat(result.number("/format")).isEqualTo(1);
        assertThat(summary.path("status").asText()).isEqualTo("converged");
        assertThat(summary.at("/services/model/name").asText()).isEqualTo("cem");
        assertThat(result.number("/misfit/chi2")).isBetween(0.5, 1.5).isLessThan(result.number("/misfit/initial_chi2"));
        assertThat(result.number("/fields/conductivity/relative_error")).isStrictlyBetween(0.0, 1.0);

        JsonNode levels = summary.path("levels");
        double[] conductivity = result.column("fields.csv", "conductivity");
        assertThat(conductivity)
                .hasSize(levels.get(levels.size() - 1).path("nodes").asInt());
        assertThat(Arrays.stream(conductivity).max().orElseThrow())
                .isCloseTo(result.number("/fields/conductivity/max"), withinPercentage(1e-4));
        assertThat(result.column("history.csv", "chi2"))
                .hasSize(levels.findValues("iterations").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum());
        assertThat(result.column("predicted.csv", "measured")).isNotEmpty();
        assertThat(result.file("result.vtu"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("NumberOfPoints=\"" + conductivity.length + '"');
    }

    @Test
    void thereIsAPictureAndAGridOfLabels() throws IOException {
        assertThat(ImageIO.read(result.file("result.png").toFile()).getWidth()).isGreaterThan(400);
        assertThat(Files.readAllLines(result.file("labels.csv")))
                .hasSize(32)
                .allMatch(row -> row.matches("[012](,[012]){31}"));
    }

    @Test
    void theWrittenStudyRepeatsTheResult() {
        new WarmTerminal(folder)
                .calderon("run", result.file("study.toml"), "--out", "again")
                .succeeded();
        assertThat(terminal.result("again").file("fields.csv")).hasSameBinaryContentAs(result.file("fields.csv"));
    }

    @Test
    @Tag("long")
    void simulatedDataAreInspectedAndInverted() throws IOException {
        new WarmTerminal(folder)
                .calderon("simulate", TANK, "--out", "simulated")
                .succeeded();
        Path data = terminal.result("simulated").file("data.csv");
        JsonNode facts =
                WarmTerminal.RUNTIME.calderon("inspect", data, "--json").json();
        assertThat(facts.path("electrodes").asInt()).isEqualTo(16);
        assertThat(facts.path("readings").asInt()).isEqualTo(result.column("predicted.csv", "measured").length);

        assertThat(new WarmTerminal(folder)
                        .calderon("invert", data, "--out", "data-result")
                        .succeeded()
                        .err())
                .contains("note: ");
        ResultFolder inverted = terminal.result("data-result");
        assertThat(inverted.number("/misfit/chi2")).isLessThan(inverted.number("/misfit/initial_chi2") / 5);
    }

    @Test
    void derivativesPassTheirChecksOnTheVectorKernels() {
        Outcome check = terminal.calderon("check", Checkout.path("examples/quick/cem.toml"), "--debug")
                .succeeded();
        assertThat(check.out()).contains("model cem", "regularizer", "Taylor");
        assertThat(check.out().lines()).allMatch(line -> line.startsWith("passed"));
        assertThat(check.err()).contains("Using the vector");
    }
}
