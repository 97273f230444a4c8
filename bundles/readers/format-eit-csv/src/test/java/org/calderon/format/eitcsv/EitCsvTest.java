package org.calderon.format.eitcsv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calderon.api.InputException;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.eit.EitData;
import org.calderon.eit.EitRecording;
import org.calderon.eit.Protocol;
import org.calderon.linalg.DenseMatrix;
import org.calderon.testing.samples.SampleResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EitCsvTest {
    private static final String PAIRS = "source,sink,plus,minus,current,voltage\n";

    private final EitCsvReader reader = new EitCsvReader();

    @TempDir
    Path folder;

    @Test
    void sortsRowsIntoFrames() {
        String text = "# frame_rate = 20\nframe," + PAIRS + "2,1,2,3,4,1,5\n1,1,2,3,4,1,1\n1,2,3,4,1,1,2\n";
        EitRecording data = (EitRecording) reader.read(
                new InputFile(Path.of("frames.csv"), text.getBytes(StandardCharsets.UTF_8)), Settings.of(Map.of()));
        assertThat(Arrays.toString(data.values().values())).isEqualTo("[1.0, 2.0, 5.0, NaN]");
        assertThat(data.mean().values()).containsExactly(3, 2);
        assertThat(data.facts())
                .containsEntry("frames", 2)
                .containsEntry("readings", 2)
                .containsEntry("frame_rate", 20.0);
    }

    @Test
    void readsFourElectrodeRowsWithUnitsGapsAndSettings() {
        EitData data = read("""
                # Bench tank, see fig. 2
                # electrodes = 5
                # model.radius = 0,14  # metres
                # regularizer.use = tv
                Source;Sink;Plus;Minus;Current [mA];Voltage (mV);note
                1;2;3;4;2;-12,5;ok
                1;2;4;1;2;;loose wire
                3;2;4;1;1;NaN;
                """);
        assertThat(data.settings()).isEqualTo(Map.of("model.radius", 0.14, "regularizer.use", "tv"));
        assertThat(Arrays.toString(data.values())).isEqualTo("[-0.0125, NaN, NaN]");
        assertThat(data.protocol().excitations().values()).containsExactly(2e-3, -2e-3, 0, 0, 0, 0, -1e-3, 1e-3, 0, 0);
        assertThat(data.protocol().measurements().values()).containsExactly(0, 0, 1, -1, 0, -1, 0, 0, 1, 0);
        assertThat(data.protocol().excitationOf()).containsExactly(0, 0, 1);
        assertThat(data.protocol().measurementOf()).containsExactly(0, 1, 1);
    }

    @Test
    void potentialsAreTakenAgainstTheMeanOfThoseRead() {
        EitData data = read("I1 [mA],I2,I3,U1,U2,U3\n2,-1,-1,15,12,9\n0,1,-1,,7,5\n");
        assertThat(data.protocol().excitations().row(0)).containsExactly(2e-3, -1e-3, -1e-3);
        assertThat(Arrays.toString(data.values())).isEqualTo("[3.0, 0.0, -3.0, NaN, 1.0, -1.0]");
        assertThat(weights(data, 4)).containsExactly(0, 0.5, -0.5);
    }

    @Test
    void drivenVoltagesGiveCurrents() {
        EitData data = read("# drive = voltage\nU1,U2,I1 [uA],I2\n1,0,40,-39\n");
        assertThat(data.protocol().drive()).isEqualTo(Protocol.Drive.VOLTAGE);
        assertThat(data.values()).containsExactly(40e-6, -39e-6);
        assertThat(weights(data, 1)).containsExactly(0, 1);
    }

    @Test
    void badInputNamesItsPlace() {
        refuses(PAIRS, "line 1: there are no readings");
        refuses("source,sink,plus,minus,current\n1,2,3,4,1", "line 1: the header has no column voltage");
        refuses(PAIRS + "0,1,2,3,1,1", "line 2, column source: there is no electrode 0. Number the electrodes from 1");
        refuses("# electrodes = 3\n" + PAIRS + "1,2,3,4,1,1", "line 3, column minus: there is no electrode 4");
        refuses("# electrodes.count = 3\n" + PAIRS + "1,2,3,4,1,1", "Use a number up to 3");
        refuses("I1,I2,U1,U2\n1,-1,3,4\n#DIV/0!,-1,3,4", "line 3, column i1: \"#DIV/0!\" is not a number");
        refuses("#NOTE! A comment\n" + PAIRS + "#REF!,2,3,4,1,1", "line 3, column source");
        refuses(PAIRS + "1,2,3,3,1,1", "plus and minus are both electrode 3");
        refuses(PAIRS + "1,2,3,4,0,1", "column current: no current flows");
        refuses(PAIRS + "1,2,3,4,1,1\n1,2,3", "line 3");
        refuses(PAIRS + "1,2,3,4,1,NaN", "every reading is missing");
        refuses(PAIRS.replace("voltage", "voltage [mA]") + "1,2,3,4,1,1", "\"mA\" is not a unit of voltage");
        refuses("# drive = voltage\n" + PAIRS + "1,2,3,4,1,1", "line 1: four-electrode rows are current-driven");
        refuses("# mesh.size = [1, 2\n" + PAIRS + "1,2,3,4,1,1", "line 1: the value of mesh.size is incomplete");
        refuses(
                "# mesh.size = 1\n# mesh.size = 2\n" + PAIRS + "1,2,3,4,1,1",
                "line 2: mesh.size has another value on line 1");
        refuses("I1,I2,U1,U2\n1,-0.9,3,4", "line 2: the currents sum to 0.1000 A");
        refuses("I1,I2,I3,U1,U2\n1,-1,0,3,4", "there is no column U3");
    }

    @Test
    void leavesOtherTablesAlone() {
        assertThat(reader.recognizes(file("x,y,conductivity\n0,0,1\n"))).isFalse();
        assertThat(reader.recognizes(file("# a b m n i u\n1 2 3 4 1 1\n"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"CURRENT,0,source", "CURRENT,0.25,I1 [A]", "VOLTAGE,0,U1 [V]"})
    void whatIsWrittenReadsBack(Protocol.Drive drive, double third, String firstColumn) throws IOException {
        Protocol protocol = Protocol.everyPair(
                drive,
                new DenseMatrix(2, 4, new double[] {1e-3, -1e-3, 0, 0, -1, 1 - third, third, 0}),
                new DenseMatrix(2, 4, new double[] {0, 1, -1, 0, -1, 0, 1, 0}));
        Map<String, Object> settings = Map.of(
                "model.radius",
                2.0,
                "model.count",
                4L,
                "model.clockwise",
                true,
                "model.preset",
                "12",
                "model.note",
                "a,=b; \"c\" # é\n",
                "model.vertices",
                List.of(List.of(-1e-9, 0.5), List.of(1L, "x"), List.of()));
        EitData data = new EitData("", "", protocol, new double[] {Math.PI, Double.NaN, -1e-12, 0}, settings);
        new EitCsvWriter().write(SampleResult.ramp(2, 1).simulation(Optional.of(data)), Settings.of(Map.of()), folder);

        String text = Files.readString(folder.resolve("data.csv"));
        assertThat(text).contains("\n" + firstColumn + ",");
        EitData back = read(text);
        assertThat(back.settings()).isEqualTo(settings);
        assertThat(back.values()).isEqualTo(data.values());
        assertThat(back.protocol()).usingRecursiveComparison().isEqualTo(protocol);
    }

    @Test
    void aResultWithoutSimulatedDataGetsNoFile() throws IOException {
        new EitCsvWriter().write(SampleResult.ramp(2, 1), Settings.of(Map.of()), folder);
        assertThat(folder).isEmptyDirectory();
    }

    private static double[] weights(EitData data, int reading) {
        return data.protocol().measurements().row(data.protocol().measurementOf()[reading]);
    }

    private void refuses(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    private EitData read(String text) {
        assertThat(reader.recognizes(file(text))).isTrue();
        return (EitData) reader.read(file(text), Settings.of(Map.of()));
    }

    private static InputFile file(String text) {
        return new InputFile(Path.of("tank.csv"), text.getBytes(StandardCharsets.UTF_8));
    }
}
