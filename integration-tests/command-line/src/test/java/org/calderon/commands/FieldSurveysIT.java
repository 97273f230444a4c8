package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.calderon.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Public geoelectric surveys, where they are present. Expected values are those published with the data. */
@Tag("long")
class FieldSurveysIT {
    @TempDir
    Path folder;

    @Test
    void theSlagDumpIsFittedUnderItsTerrain() throws IOException {
        WarmTerminal terminal = new WarmTerminal(folder);
        terminal.calderon("invert", SharedData.path("ert/unified/slagdump.ohm"), "--out", "out")
                .succeeded();
        ResultFolder result = terminal.result("out");
        assertThat(result.number("/misfit/chi2")).isBetween(0.3, 1.2);
        assertThat(result.verdict()).isEqualTo("good");
        assertThat(Arrays.stream(result.column("fields.csv", "z")).max()).hasValue(121.2);
        double[] resistivity = result.column("fields.csv", "resistivity");
        Arrays.sort(resistivity);
        assertThat(resistivity[resistivity.length / 2]).isBetween(5.0, 30.0);
    }

    @Test
    void theRiverNeedsItsElectrodesAndBuriesThoseOnItsBed() throws IOException {
        WarmTerminal terminal = new WarmTerminal(folder);
        Path protocol = SharedData.path("ert/r2/river-protocol.dat");
        terminal.calderon("invert", protocol).refused("--electrodes");
        Outcome outcome = terminal.calderon(
                        "invert",
                        protocol,
                        "--electrodes",
                        SharedData.path("ert/r2/river-electrodes.csv"),
                        "--out",
                        "out")
                .succeeded();
        assertThat(outcome.err()).contains("32 electrodes", "18 are buried");
        ResultFolder result = terminal.result("out");
        assertThat(result.number("/misfit/chi2")).isLessThan(result.number("/misfit/initial_chi2") / 10);
    }
}
