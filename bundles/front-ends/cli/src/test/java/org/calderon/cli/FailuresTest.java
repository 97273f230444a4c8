package org.calderon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailuresTest {
    private final InputException bad = new InputException("a.toml, line 3", "no such key", "Remove it");

    @Test
    void badInputIsOneLineEvenFromAWorkerThread() {
        for (RuntimeException failure : List.of(bad, new IllegalStateException(bad))) {
            Transcript run = failing(failure, "run a.toml");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err().lines()).containsExactly("calderon: a.toml, line 3: no such key. Remove it.");
            assertThat(run.out()).isEmpty();
        }
    }

    @Test
    void aFailedComputationIsOneLine() {
        Transcript run = failing(new ComputationException("the matrix is singular."), "run a.toml");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err().lines()).containsExactly("calderon: the matrix is singular.");
    }

    @Test
    void aBugPointsToDebug() {
        Transcript run = failing(new IllegalStateException("oops"), "run a.toml");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("oops", "--debug");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--debug run a.toml", "run a.toml --debug"})
    void debugAddsTheStackTrace(String line) {
        Transcript run = failing(bad, line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("\tat org.calderon.cli.FailuresTest");
    }

    @Test
    void lackOfMemorySaysHowToGetMore() {
        FakePipeline pipeline = new FakePipeline();
        pipeline.work = progress -> {
            throw new OutOfMemoryError();
        };
        Transcript run = Transcript.of(pipeline, "run a.toml");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("CALDERON_OPTS=-Xmx");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            invret a.mat               | Did you mean 'invert'?
            frobnicate                 | See 'calderon --help'.
            invert a.mat --refrence b  | Did you mean '--reference'?
            run                        | STUDY.toml
            run a.toml b.toml          | 'b.toml' is one argument too many
            run a.toml --out           | See 'calderon run --help'.
            run a.toml --set mesh.size | table.key=value
            services stduy             | Did you mean 'study'?
            --quiet                    | no command was given
            """)
    void badUsageIsOneLineAndRunsNothing(String line, String advice) {
        FakePipeline pipeline = new FakePipeline();
        Transcript run = Transcript.of(pipeline, line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).startsWith("calderon: ").contains(advice);
        assertThat(pipeline.requests).isEmpty();
    }

    @Test
    void noArgumentsShowTheUsage() {
        Transcript run = Transcript.of(new FakePipeline(), "");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("Usage: calderon");
    }

    private static Transcript failing(RuntimeException failure, String line) {
        FakePipeline pipeline = new FakePipeline();
        pipeline.work = progress -> {
            throw failure;
        };
        return Transcript.of(pipeline, line);
    }
}
