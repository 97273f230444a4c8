package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The numbers themselves are checked against dense ones in the bundle {@code posterior}. */
class UncertaintyIT {
    @TempDir
    Path folder;

    @Test
    void theGroundIsLessCertainAndLessSharpWithDepth() throws IOException {
        ResultFolder result = run("neumann");
        double[] z = result.column("fields.csv", "z");
        double[] x = result.column("fields.csv", "x");

        for (String name : List.of("resistivity_deviation", "resistivity_resolution")) {
            double[] values = result.column("fields.csv", name);
            assertThat(mean(values, node -> z[node] < -5))
                    .as(name)
                    .isGreaterThan(1.3 * mean(values, node -> z[node] > -1.5 && Math.abs(x[node]) < 8));
        }
        assertThat(result.number("/figures/depth_of_investigation")).isBetween(3.0, 9.0);
        assertThat(result.file("result.png")).isNotEmptyFile();
    }

    @Test
    void moreNoiseLeavesLessResolved() throws IOException {
        double quiet = run("cem", "--set", "noise.peak=0.001").number("/figures/resolved_parameters");

        assertThat(run("cem").number("/figures/resolved_parameters")).isBetween(3.0, 0.8 * quiet);
    }

    @Tag("long")
    @Test
    void aModelWithNoWholeJacobianGetsALowRank() throws IOException {
        ResultFolder result = run("wave", "--set", "output.uncertainty_rank=40");

        assertThat(result.number("/fields/c_deviation/max")).isPositive();
        assertThat(result.number("/figures/resolved_parameters")).isBetween(3.0, 42.0);
    }

    private ResultFolder run(String example, String... more) {
        WarmTerminal terminal = new WarmTerminal(folder);
        Stream<Object> words = Stream.of(
                "run", Checkout.path("examples/quick/" + example + ".toml"), "--set", "output.uncertainty=true");
        terminal.calderon(Stream.concat(words, Stream.of(more)).toArray()).succeeded();
        return terminal.result("result");
    }

    private static double mean(double[] values, IntPredicate where) {
        return IntStream.range(0, values.length)
                .filter(where)
                .mapToDouble(node -> values[node])
                .average()
                .orElseThrow();
    }
}
