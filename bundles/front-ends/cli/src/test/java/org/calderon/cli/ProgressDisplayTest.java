package org.calderon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.calderon.api.ComputationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressDisplayTest {
    private static final String ERASE = "\r\033[K";

    private final FakePipeline pipeline = new FakePipeline();

    @BeforeEach
    void prepareARun() {
        pipeline.work = progress -> {
            progress.note("assumed a disc");
            progress.step("Inverting");
            progress.iteration(FakePipeline.iteration(1));
            progress.warn("poor fit");
        };
    }

    @Test
    void aLogGetsPlainLines() {
        assertThat(Transcript.of(pipeline, "run a.toml").err().lines())
                .containsExactly(
                        "note: assumed a disc",
                        "Inverting",
                        "  iteration 1: chi2 100, weight 0.5, 0.0 s",
                        "warning: poor fit");
    }

    @Test
    void aLongRunIsThinnedButKeepsItsLastIteration() {
        pipeline.work = progress ->
                IntStream.rangeClosed(1, 234).mapToObj(FakePipeline::iteration).forEach(progress::iteration);
        assertThat(Transcript.of(pipeline, "run a.toml").err())
                .contains("iteration 19:", "iteration 30:", "iteration 200:", "iteration 234:")
                .doesNotContain("iteration 21:", "iteration 110:");
    }

    @Test
    void aTerminalGetsALiveLineThatLeavesOnlyMessagesBehind() {
        Transcript run = Transcript.of(pipeline, true, "run a.toml");
        assertThat(run.err()).contains("iteration 1: chi2 100, weight 0.5 | Inverting");
        assertThat(screen(run.err())).containsExactly("note: assumed a disc", "warning: poor fit");
        assertThat(run.out()).doesNotContain("\033");
    }

    @Test
    void anErrorReplacesTheLiveLine() {
        pipeline.work = progress -> {
            progress.step("Inverting");
            throw new ComputationException("singular.");
        };
        assertThat(screen(Transcript.of(pipeline, true, "run a.toml").err())).containsExactly("calderon: singular.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void quietKeepsOnlyWarnings(boolean terminal) {
        assertThat(Transcript.of(pipeline, terminal, "run a.toml -q").err().lines())
                .containsExactly("warning: poor fit");
    }

    @Test
    void debugGetsPlainLinesOnATerminalToo() {
        assertThat(Transcript.of(pipeline, true, "run a.toml --debug").err())
                .contains("Inverting")
                .doesNotContain("\033");
    }

    /** The lines that a terminal shows at the end. */
    private static List<String> screen(String written) {
        return written.replaceAll("[^\n]*" + Pattern.quote(ERASE), "").lines().toList();
    }
}
