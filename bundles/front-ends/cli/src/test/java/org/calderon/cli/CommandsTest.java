package org.calderon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.calderon.api.result.Status;
import org.calderon.pipeline.Check;
import org.calderon.pipeline.Request.Assignment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private final FakePipeline pipeline = new FakePipeline();

    @Test
    void runSumsUpOnStandardOutput() {
        Transcript run = Transcript.of(pipeline, "run studies/tank.toml");
        assertThat(run.out().lines())
                .containsExactly(
                        "status           converged, 2 iterations in 1.5 s",
                        "chi2             1.023 from 812.3",
                        "relative misfit  1.23 %",
                        "conductivity     0.25 to 2 S/m, relative error 12.5 %",
                        "verdict          good",
                        "result           tank-result");
        assertThat(run.err()).isEmpty();
        assertThat(pipeline.requests.get(0).study()).contains(Path.of("studies/tank.toml"));
    }

    @ParameterizedTest
    @CsvSource({"CONVERGED, 0", "ITERATION_LIMIT, 0", "INTERRUPTED, 1", "FAILED, 1"})
    void exitStatusFollowsTheResult(Status status, int expected) {
        pipeline.status = status;
        assertThat(Transcript.of(pipeline, "run a.toml").status()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "run a/tank.toml, tank-result",
        "run tank-result/study.toml, tank-result-rerun-result",
        "invert a/data.1.mat, data.1-result",
        "simulate tank.toml --out b/c, b/c"
    })
    void resultFolderIsNamedAfterTheInput(String line, String folder) {
        Transcript.of(pipeline, line);
        assertThat(pipeline.requests.get(0).output()).contains(Path.of(folder));
    }

    @Test
    void invertPassesItsFilesAsTextAndSettingsLast() {
        Transcript.of(pipeline, "invert --set truth.formula=x==1 2024 --reference a\"b --electrodes e.csv");
        assertThat(pipeline.requests.get(0).study()).isEmpty();
        assertThat(pipeline.requests.get(0).overrides())
                .extracting(Assignment::key, Assignment::value)
                .containsExactly(
                        tuple("data.file", "\"2024\""),
                        tuple("data.reference", "\"a\\\"b\""),
                        tuple("data.electrodes", "\"e.csv\""),
                        tuple("truth.formula", "x==1"));
    }

    @Test
    void simulateReportsNoFit() {
        assertThat(Transcript.of(pipeline, "simulate a.toml").out())
                .contains("simulated 3 readings")
                .doesNotContain("chi2", "error");
    }

    @ParameterizedTest
    @CsvSource({"true, 0, passed", "false, 1, FAILED"})
    void checkFailsIfAnyTestDoes(boolean passed, int status, String verdict) {
        pipeline.checks = List.of(
                new Check("model cem", "adjoint", true, "1e-15"), new Check("model cem", "Taylor", passed, "order"));
        Transcript check = Transcript.of(pipeline, "check a.toml");
        assertThat(check.status()).isEqualTo(status);
        assertThat(check.out()).contains(verdict + "  model cem  Taylor");
        assertThat(pipeline.requests.get(0).output()).isEmpty();
    }

    @Test
    void showsItsVersion() {
        assertThat(Transcript.of(pipeline, "--version").out().lines()).containsExactly("calderon 1.2.3");
    }
}
