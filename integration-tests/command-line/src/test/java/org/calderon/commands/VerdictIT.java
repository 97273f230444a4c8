package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each concern is raised by its cause, and names it. {@link SpoiltRunsReproduction} tries many more. */
class VerdictIT {
    private static final SimulatedProblem TANK = EvidenceIT.tank(0.005, SimulatedProblem.Flaw.NONE);

    @TempDir
    static Path folder;

    private static Path sound;

    @BeforeAll
    static void simulate() throws IOException {
        sound = TANK.simulate(folder);
    }

    @Test
    void aPoorVerdictIsPrintedAndFailsAStrictRunWhoseResultIsKept() throws IOException {
        double[] values = DataFile.read(sound).values();
        Path shuffled = spoilt((i, value) -> values[i * 37 % values.length]);
        WarmTerminal terminal = new WarmTerminal(folder);

        Outcome strict = terminal.calderon(
                "invert", shuffled, "--strict", "--set", "optimizer.max_iterations=4", "--out", "strict");

        assertThat(strict.status()).as("%s", strict).isOne();
        assertThat(strict.out()).containsPattern("verdict +poor");
        assertThat(terminal.result("strict").verdict()).isEqualTo("poor");
        assertThat(WarmTerminal.RUNTIME
                        .calderon("inspect", folder.resolve("strict"), "--json")
                        .json()
                        .path("verdict")
                        .asText())
                .isEqualTo("poor");
    }

    @Test
    void aDoubtfulVerdictPassesAStrictRun() throws IOException {
        WarmTerminal terminal = new WarmTerminal(folder);

        terminal.calderon("invert", sound, "--strict", "--set", "unknown.lower=0.15", "--out", "bound")
                .succeeded();

        assertThat(terminal.result("bound").verdict()).isEqualTo("doubtful");
        assertThat(terminal.result("bound").concerns()).contains("lower bound of 0.15", "unknown.lower");
    }

    @Test
    void aFaultyElectrodeIsNamed() throws IOException {
        DataFile data = DataFile.read(sound);
        Random random = new Random(1);
        Path loose = spoilt((i, value) -> IntStream.range(0, 4).anyMatch(column -> data.cell(i, column) == 7)
                ? value * (1 + 0.5 * random.nextGaussian())
                : value);

        assertThat(TANK.invert(loose, "loose").concerns()).contains("electrode 7 fit far worse");
    }

    @Test
    void soIsOneOfAShortLine() throws IOException {
        WarmTerminal terminal = new WarmTerminal(folder);

        terminal.calderon(
                        "invert", Checkout.path("integration-tests/command-line/src/test/cases/ert/bad-electrode.ohm"))
                .succeeded();

        assertThat(terminal.result("result").concerns()).contains("of electrode 6 fit far worse");
    }

    @Test
    void aReadingFromNowhereIsNamed() throws IOException {
        assertThat(TANK.invert(spoilt((i, value) -> i == 40 ? 1000 * value : value), "foreign")
                        .concerns())
                .contains("Reading 41 is far larger");
    }

    @Test
    void manyMissingReadingsAreAConcern() throws IOException {
        Path gappy = spoilt((i, value) -> i % 3 == 0 ? value : Double.NaN);

        assertThat(TANK.invert(gappy, "gappy").concerns()).contains("missing or left out");
    }

    @Test
    void noProgressIsPoor() throws IOException {
        ResultFolder result =
                TANK.invert(sound, "stiff", "regularizer.use=l2", "regularizer.weight=1e15", "noise.relative=0.005");

        assertThat(result.verdict()).isEqualTo("poor");
        assertThat(result.concerns()).contains("no progress");
    }

    @Test
    void oneBoreholeIsPoorHoweverWellItIsFitted() throws IOException {
        Files.writeString(
                folder.resolve("hole.csv"),
                IntStream.rangeClosed(1, 10)
                        .mapToObj(k -> "0,0," + -k + "\n")
                        .collect(Collectors.joining("", "x,y,z\n", "")));
        Path study = Files.writeString(folder.resolve("hole.toml"), """
                format = 2
                model = { use = "neumann", dimension = 2 }
                data.electrodes = "hole.csv"
                survey = { layout = "dipole-dipole", surface = "0" }
                truth.resistivity = "100 + 200 * exp(-(x - 1)^2 - (z + 5)^2)"
                noise.relative = 0.01
                """);
        WarmTerminal terminal = new WarmTerminal(folder);

        terminal.calderon("run", study, "--out", "hole").succeeded();

        assertThat(terminal.result("hole").verdict()).isEqualTo("poor");
        assertThat(terminal.result("hole").concerns()).contains("one borehole");
    }

    private static Path spoilt(DataFile.Change change) throws IOException {
        DataFile data = DataFile.read(sound);
        data.change(change);
        return data.write(sound.resolveSibling("spoilt.csv"));
    }
}
