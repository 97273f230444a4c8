package org.calderon.format.eitdevices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.eit.EitData;
import org.calderon.eit.EitRecording;
import org.calderon.testing.SharedData;
import org.junit.jupiter.api.Test;

/** The expected values are what numpy reads from the files. */
class DeviceReadersTest {
    private static final String GOE = "goe_mf2_pig/p1130107.get";
    private static final String SHEFFIELD = "sheffield_pig/1-control.RAW";
    private static final String ACT = "rpi_act3/ACT2006r.txt";
    private static final Settings NONE = Settings.of(Map.of());

    @Test
    void eachReaderClaimsOnlyItsOwnFiles() {
        Map<String, Reader> readers =
                Map.of(GOE, new GoeMfReader(), SHEFFIELD, new SheffieldReader(), ACT, new ActReader());
        readers.forEach((own, reader) -> {
            for (String name : List.of(GOE, SHEFFIELD, ACT, "kit4/datamat_1_0.mat")) {
                assertThat(reader.recognizes(file(name)))
                        .as(own + " on " + name)
                        .isEqualTo(name.equals(own));
            }
            assertThat(reader.recognizes(new InputFile(Path.of("empty"), new byte[0])))
                    .isFalse();
        });
    }

    @Test
    void goeChannelsTurnWithTheInjection() {
        EitRecording data = new GoeMfReader().read(file(GOE), NONE);
        assertThat(data.facts()).containsEntry("readings", 208).containsEntry("frames", 1500);
        assertThat(data.frame(0).values()[25]).isCloseTo(-0.9683, within(1e-4));
        assertThat(data.protocol().measurementOf()[25]).isEqualTo(15);
        assertThat(data.protocol().measurementOf()[38]).isZero();
        InputFile cut =
                new InputFile(Path.of("cut.get"), Arrays.copyOf(file(GOE).bytes(), 2500));
        assertThatThrownBy(() -> new GoeMfReader().read(cut, NONE)).hasMessageContaining("inside frame 3");
    }

    @Test
    void sheffieldKeepsOneOfEachReciprocalPair() {
        EitRecording data = new SheffieldReader().read(file(SHEFFIELD), NONE);
        assertThat(data.facts()).containsEntry("readings", 104).containsEntry("frames", 241);
        assertThat(data.frame(1).values()[103]).isCloseTo(-1130.4, within(1e-3));
        assertThat(data.protocol().excitationOf()[103]).isEqualTo(13);
        assertThat(data.protocol().measurementOf()[103]).isEqualTo(15);
    }

    @Test
    void actHasTheCurrentsThatItsAuthorsList() throws IOException {
        EitData data = new ActReader().read(file(ACT), NONE);
        double[] listed = Files.readAllLines(SharedData.path("eit/rpi_act3/ssout1.dat")).stream()
                .filter(line -> !line.isBlank())
                .mapToDouble(line -> 2e-4 * Double.parseDouble(line))
                .toArray();
        assertThat(data.protocol().excitations().values()).containsExactly(listed, within(1e-10));
        assertThat(data.values()[0] - data.values()[1]).isCloseTo(0.154286514 - 0.146319305, within(1e-12));
        assertThat(Arrays.stream(data.values(), 32, 64).sum()).isCloseTo(0, within(1e-12));
        assertThatThrownBy(() -> new ActReader().read(file("rpi_act3/ssout1.dat"), NONE))
                .hasMessageContaining("currents are built in");
    }

    private static InputFile file(String name) {
        return InputFile.read(SharedData.path("eit/" + name));
    }
}
