package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagesIT {
    private static final String STAGES = """

            [[stages]]
            regularizer.use = "h1"
            optimizer = { use = "ncg", max_iterations = 15 }
            adapt.levels = 1

            [[stages]]
            [stages.regularizer]
            use = "ambrosio-tortorelli"
            [stages.optimizer]
            use = "primal-dual"
            """;

    @TempDir
    Path folder;

    private WarmTerminal withStudy(String stages) throws IOException {
        WarmTerminal terminal = new WarmTerminal(folder);
        Files.writeString(
                folder.resolve("staged.toml"), Files.readString(Checkout.path("examples/quick/cem.toml")) + stages);
        return terminal;
    }

    @Test
    void eachStageStartsFromTheLastAndTheStoredStudyRepeatsThemAll() throws IOException {
        WarmTerminal terminal = withStudy(STAGES);
        Outcome outcome =
                terminal.calderon("run", "staged.toml", "--out", "first").succeeded();
        ResultFolder first = terminal.result("first");

        assertThat(outcome.err())
                .containsSubsequence("Stage 1 of 2: h1 with ncg", "Stage 2 of 2: ambrosio-tortorelli with primal-dual");
        assertThat(first.summary().at("/services/regularizer/name").asText()).isEqualTo("ambrosio-tortorelli");
        assertThat(first.column("levels.csv", "stage")).containsExactly(1, 1, 2);
        double[] nodes = first.column("levels.csv", "nodes");
        assertThat(nodes[2]).isEqualTo(nodes[1]).isGreaterThan(nodes[0]);
        double[] levels = first.column("history.csv", "level");
        int second = (int) Arrays.stream(levels).filter(level -> level < 2).count();
        assertThat(first.column("history.csv", "chi2")[second]).isLessThan(0.1 * first.number("/misfit/initial_chi2"));
        assertThat(first.column("fields.csv", "edges")).hasSize((int) nodes[2]);

        terminal.calderon("run", "first/study.toml", "--out", "again").succeeded();
        assertThat(terminal.result("again").file("fields.csv")).hasSameTextualContentAs(first.file("fields.csv"));
    }

    @Test
    void aMistakeInALaterStageIsNamedBeforeAnyWork() throws IOException {
        withStudy(STAGES + "relaxatoin = 1\n")
                .calderon("run", "staged.toml")
                .refused("staged.toml, line", "Did you mean relaxation?");
        withStudy("\n[[stages]]\nmodel.radius = 1\n")
                .calderon("run", "staged.toml")
                .refused("a stage cannot set [model]");
    }
}
