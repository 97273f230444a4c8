package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens copies of what version 1.0.0 wrote. See src/test/stored/README.md before changing anything here. */
class StoredFormatsIT {
    private static final Path STORED = Checkout.path("integration-tests/command-line/src/test/stored/format-1");

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheStoredFolders() throws IOException {
        try (Stream<Path> files = Files.walk(STORED)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(STORED.relativize(file)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "eit, cem, conductivity, 1",
        "geoelectrics, neumann, resistivity, 1",
        "wave, wave, c, 1",
        "staged, cem, conductivity, 2"
    })
    void aStoredResultOpens(String name, String model, String field, int stages) throws IOException {
        ResultFolder stored = new ResultFolder(folder.resolve(name));

        JsonNode facts = calderon("inspect", stored.path(), "--json").json();

        assertThat(facts.path("format").asText()).isEqualTo("calderon result 1");
        assertThat(facts.path("model").asText()).isEqualTo(model);
        assertThat(facts.path("stages").asInt()).isEqualTo(stages);
        assertThat(facts.path("chi2").asDouble()).isEqualTo(stored.number("/misfit/chi2"));
        assertThat(facts.path("levels").asInt())
                .isEqualTo(stored.summary().path("levels").size());
        assertThat(facts.path("nodes").asInt()).isEqualTo(stored.column("fields.csv", field).length);
        assertThat(facts.path("iterations").asInt()).isEqualTo(stored.column("history.csv", "chi2").length);
        assertThat(facts.path(field + "_range").path(1).asDouble())
                .isEqualTo(stored.number("/fields/" + field + "/max"));
    }

    /** The tolerance leaves room for other kernels, and for a better line search or stopping rule. */
    @ParameterizedTest
    @CsvSource({"eit, conductivity", "geoelectrics, resistivity", "wave, c", "staged, conductivity"})
    void aStoredStudyRepeatsItsFigures(String name, String field) throws IOException {
        ResultFolder stored = new ResultFolder(folder.resolve(name));
        ResultFolder again = new ResultFolder(folder.resolve("again"));

        calderon("run", stored.file("study.toml"), "--out", again.path()).succeeded();

        for (String figure : List.of(
                "/misfit/initial_chi2", "/misfit/chi2", "/fields/" + field + "/min", "/fields/" + field + "/max")) {
            assertThat(again.number(figure)).as(figure).isCloseTo(stored.number(figure), withinPercentage(2));
        }
        assertThat(again.summary().path("levels"))
                .hasSameSizeAs(stored.summary().path("levels"));
        calderon("inspect", again.path()).succeeded();
    }

    @Test
    void aStoredBatchOpensAndItsJobsAreNotRunAgain() throws IOException {
        JsonNode facts = calderon("inspect", folder.resolve("batch"), "--json").json();

        assertThat(facts.path("format").asText()).isEqualTo("calderon batch 1");
        assertThat(facts.path("results")).hasSize(2);
        assertThat(batch().succeeded().err()).contains("0 to run, 2 done before");
    }

    @Test
    void whatIsWrittenStatesItsFormat() throws IOException {
        calderon(
                        "batch",
                        folder.resolve("wave/study.toml"),
                        "--set",
                        "optimizer.max_iterations=0",
                        "--set",
                        "regularizer.weight=1",
                        "--out",
                        folder.resolve("new"))
                .succeeded();
        String job = calderon("inspect", folder.resolve("new"), "--json")
                .json()
                .at("/results/0")
                .asText();
        ResultFolder result = new ResultFolder(folder.resolve("new").resolve(job));

        assertThat(result.number("/format")).isEqualTo(1);
        assertThat(result.file("study.toml")).content().contains("format = 2\n");
        assertThat(folder.resolve("new/.calderon-batch/format")).content().contains("format = 1\n");
    }

    @Test
    void aNewerStudyIsRefused() throws IOException {
        edit("wave/study.toml", "format = 1", "format = 3");

        calderon("run", folder.resolve("wave/study.toml"), "--out", folder.resolve("again"))
                .refused("study has format 3", "newer Calderon");
    }

    @Test
    void aNewerResultIsRefusedAndKept() throws IOException {
        edit("eit/summary.json", "\"format\": 1", "\"format\": 2");
        Map<Path, String> before = contents();

        calderon("inspect", folder.resolve("eit")).refused("result has format 2", "newer Calderon");
        calderon("run", folder.resolve("wave/study.toml"), "--out", folder.resolve("eit"))
                .refused("result has format 2", "newer Calderon");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aNewerBatchIsRefusedAndKept() throws IOException {
        edit("batch/.calderon-batch/format", "format = 1", "format = 2");
        Map<Path, String> before = contents();

        calderon("inspect", folder.resolve("batch")).refused("batch has format 2", "newer Calderon");
        batch().refused("batch has format 2", "newer Calderon");
        assertThat(contents()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary.json", "result.vtu", "fields.csv", "history.csv", "levels.csv"})
    void aFileThatIsCutShortOrMissingIsNamed(String name) throws IOException {
        Path file = folder.resolve("staged").resolve(name);
        List<String> lines = Files.readAllLines(file);

        Files.write(file, lines.subList(0, lines.size() / 2));
        calderon("inspect", folder.resolve("staged")).refused(name);
        Files.delete(file);
        calderon("inspect", folder.resolve("staged")).refused(name);
    }

    @Test
    void aMissingInputIsNamed() throws IOException {
        Files.delete(folder.resolve("eit/inputs/reference.csv"));

        calderon("inspect", folder.resolve("eit")).refused("reference.csv", "missing");
    }

    private Outcome batch() {
        return calderon(
                "batch",
                folder.resolve("batch.toml"),
                "--grid",
                "regularizer.use=h1,tv",
                "--out",
                folder.resolve("batch"));
    }

    private static Outcome calderon(Object... arguments) {
        return WarmTerminal.RUNTIME.calderon(arguments);
    }

    private void edit(String name, String old, String replacement) throws IOException {
        String text = Files.readString(folder.resolve(name));
        assertThat(text).contains(old);
        Files.writeString(folder.resolve(name), text.replace(old, replacement));
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}
