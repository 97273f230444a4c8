package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each mistake gets exit status 2 and one message that names the file, the place and the fix. */
class BadInputIT {
    private static final Path TANK = Checkout.path("examples/tank.toml");

    private Terminal terminal;
    private WarmTerminal warm;

    @BeforeEach
    void open(@TempDir Path folder) {
        terminal = new Terminal(folder).brief();
        warm = new WarmTerminal(folder);
    }

    @AfterEach
    void noResultIsWritten() {
        assertThat(terminal.folder().toFile().listFiles(File::isDirectory)).isEmpty();
    }

    /** This one goes through a process of its own, for its exit status. */
    @Test
    void missingFile() {
        terminal.calderon("invert", "absent.mat").refused("absent.mat");
    }

    @Test
    void truncatedMatlabFile() throws IOException {
        // The header of a level 5 file, then the tag of a matrix whose 4096 bytes end after 16.
        ByteBuffer bytes = ByteBuffer.allocate(128 + 8 + 16).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(String.format(Locale.ROOT, "%-124s", "MATLAB 5.0 MAT-file").getBytes(StandardCharsets.US_ASCII));
        bytes.putShort((short) 0x0100)
                .put((byte) 'I')
                .put((byte) 'M')
                .putInt(14)
                .putInt(4096);
        Files.write(terminal.folder().resolve("cut.mat"), bytes.array());
        warm.calderon("invert", "cut.mat").refused("cut.mat", "byte");
    }

    @Test
    void truncatedTable() throws IOException {
        terminal.write("cut.csv", "source,sink,plus,minus,current,voltage\n1,2,3,4,0.001,0.2\n2,3,4");
        warm.calderon("invert", "cut.csv").refused("cut.csv", "line 3");
    }

    @Test
    void currentsThatDoNotSumToZero() throws IOException {
        terminal.write("leak.csv", """
                I1,I2,I3,I4,U1,U2,U3,U4
                1,-1,0,0,2,-2,-1,1
                0,1,-0.5,0,1,2,-2,-1
                """);
        warm.calderon("invert", "leak.csv").refused("leak.csv", "line 3", "sum to 0.5");
    }

    @Test
    void overlappingElectrodes() {
        warm.calderon("run", TANK, "--set", "electrodes.width=0.5").refused("electrodes.width", "overlap");
    }

    @Test
    void unknownService() throws IOException {
        study("[optimizer]", "use = \"gauss-newtn\"").refused("study.toml", "line 5", "gauss-newtn", "gauss-newton");
    }

    @Test
    void unknownKey() throws IOException {
        study("[regularizer]", "wieght = 1").refused("study.toml", "line 5", "wieght", "weight");
    }

    @Test
    void valueOutOfRange() throws IOException {
        study("[noise]", "relative = -0.1").refused("study.toml", "line 5", "noise.relative", "from 0");
    }

    @Test
    void brokenToml() throws IOException {
        study("[noise]", "relative = = 1").refused("study.toml", "line 5");
    }

    /** Runs a study that has these as its lines 4 and 5. */
    private Outcome study(String table, String setting) throws IOException {
        terminal.write("study.toml", String.join("\n", "format = 1", "[model]", "use = \"cem\"", table, setting, ""));
        return warm.calderon("run", "study.toml");
    }
}
