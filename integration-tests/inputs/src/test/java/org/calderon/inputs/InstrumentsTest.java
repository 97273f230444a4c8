package org.calderon.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.MeshFile;
import org.calderon.eit.EitRecording;
import org.calderon.eit.IdealRing;
import org.calderon.format.eitdevices.DraegerReader;
import org.calderon.format.eitdevices.SciospecReader;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey;
import org.calderon.survey.Survey.Column;
import org.calderon.testing.Checkout;
import org.calderon.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values of public files are those that their collection states, from ResIPy's parsers and from NumPy. */
class InstrumentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            instruments/syscal.bin                | 16  | 68   | 1 4 2 3 | 2.93399   | 1.1766    |
            instruments/syscal.binx               | 16  | 68   | 1 4 2 3 | 2.93399   | 1.1766    |
            instruments/syscal.csv                | 16  | 68   | 1 4 2 3 | 2.93399   | 1.1766    |
            instruments/roll-along-1.bin          | 48  | 1460 | 1 2 3 4 | -137.716  | 3.27091   | 7.7248
            instruments/roll-along-2.bin          | 48  | 1460 | 1 2 3 4 | -152.817  | 3.50893   | 4.7300
            instruments/lippmann.tx0              | 40  | 808  | 1 2 4 3 | 1.12972   | 0.0713206 | 0.89
            instruments/lippmann-commas.tx0       | 100 | 1617 | 1 4 2 3 | 45.0607   | 1.06438   | -0.181
            instruments/das-1.data                | 56  | 925  | 1 4 2 3 | 344.084   | 16.6087   |
            instruments/ares.2dm                  | 24  | 247  | 1 0 2 3 | 4.33959   | 0.135595  |
            instruments/ohmpi.csv                 | 30  | 128  | 1 4 2 3 | 1688.63   | 398.507   |
            ert-extras/ip/spectral-line/volt-02-1Hz.dat | 40 | 792 | 1 20 2 11 | 52.672531 |     | -3.688217
            """)
    void surveys(String path, int electrodes, int readings, String first, double resistance, Double median, Double ip) {
        Survey survey = read(InputFile.read(SharedData.path(path)));
        double[] resistances = survey.columns().get(Column.RESISTANCE);

        assertThat(survey.facts()).containsEntry("electrodes", electrodes).containsEntry("readings", readings);
        assertThat(Arrays.stream(survey.quadrupoles(), 0, 4)
                        .mapToObj(e -> survey.electrodes().get(e).label().replaceFirst(".* ", "")))
                .containsExactly(first.split(" ", -1));
        assertThat(resistances[0]).isCloseTo(resistance, withinPercentage(0.002));
        if (median != null) {
            assertThat(Vectors.median(Arrays.stream(resistances).map(Math::abs).toArray()))
                    .isCloseTo(median, withinPercentage(0.005));
        }
        assertThat(Stream.of(Column.CHARGEABILITY, Column.PHASE, Column.IP)
                        .map(survey.columns()::get)
                        .filter(Objects::nonNull)
                        .map(values -> values[0]))
                .usingElementComparator((found, stated) -> Math.abs(found - stated) < 1e-4 ? 0 : 1)
                .isEqualTo(Stream.ofNullable(ip).toList());
    }

    @Test
    void theGatesOfASyscalAverageToItsChargeability() {
        Survey survey = read(InputFile.read(SharedData.path("instruments/roll-along-1.bin")));
        double[] widths = Arrays.copyOf(survey.columns().get(Column.GATE_WIDTH), 20);

        assertThat(Vectors.dot(widths, Arrays.copyOf(survey.columns().get(Column.DECAY), 20)) / Vectors.sum(widths))
                .isCloseTo(7.7248, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "goe_mf2_104/CHB_pig06-ref.get, 1320, 44, 0.3685923, 8.431991, 0.233",
        "goe_mf2_neonate/P04P-1016.get, 220, 13, 0.39600402, 47.025117, 0.59"
    })
    void recordingsOfBreathing(String path, int frames, double rate, double first, double sum, double breathing) {
        EitRecording recording = read(InputFile.read(SharedData.path("eit/" + path)));
        double[] sums = Vectors.of(
                frames,
                k -> -Arrays.stream(recording.values().row(k))
                        .filter(Double::isFinite)
                        .sum());
        IntToDoubleFunction power = cycles -> Math.hypot(
                Vectors.dot(sums, Vectors.of(frames, k -> Math.cos(2 * Math.PI * cycles * k / frames))),
                Vectors.dot(sums, Vectors.of(frames, k -> Math.sin(2 * Math.PI * cycles * k / frames))));
        int peak = IntStream.range(2, frames / 2)
                .boxed()
                .max(Comparator.comparingDouble(power::applyAsDouble))
                .orElseThrow();

        assertThat(recording.frames()).isEqualTo(frames);
        assertThat(recording.frameRate()).hasValue(rate);
        assertThat(-recording.values().get(0, 0)).isCloseTo(first, within(1e-7));
        assertThat(sums[0]).isCloseTo(sum, within(1e-4));
        assertThat(peak * rate / frames).isCloseTo(breathing, within(0.005));
    }

    @Test
    void theLctTankKeepsItsQuadrature() {
        EitRecording water = read(InputFile.read(SharedData.path("eit/lct_tank/water_1.txt")));

        assertThat(water.facts())
                .containsEntry("electrodes", 16)
                .containsEntry("readings", 208)
                .containsEntry("reader.excitation", "adjacent");
        assertThat(water.values().get(0, 0)).isEqualTo(-0.030931);
        assertThat(water.imaginary().orElseThrow().get(0, 0)).isEqualTo(0.00214);
    }

    @Test
    void aDraegerFileIsKeptWithoutItsPatient() {
        InputFile file = new InputFile(Path.of("belt.eit"), InstrumentFiles.draeger());
        InputFile kept = new InputFile(
                file.path(), new DraegerReader().withoutPersonalData(file).orElseThrow());
        EitRecording again = read(kept);

        assertThat(new String(kept.bytes(), StandardCharsets.ISO_8859_1)).doesNotContain(InstrumentFiles.PATIENT);
        assertThat(again.frameRate()).hasValue(20);
        assertThat(Vectors.scaled(-1, again.values().values()))
                .containsExactly(InstrumentFiles.frames(2, 208).entries(), within(1e-12));
    }

    @Test
    void sciospecFrequenciesAreKeptApart() {
        InputFile file = new InputFile(Path.of("frame.eit"), InstrumentFiles.sciospec());
        EitRecording low = read(file);
        EitRecording high = (EitRecording) new SciospecReader().read(file, Settings.of(Map.of("frequency", 1e5)));

        assertThat(high.values().values())
                .containsExactly(Vectors.scaled(1e3, IdealRing.readings(high.protocol())), within(1e-5));
        assertThat(low.values().values())
                .containsExactly(Vectors.scaled(2, high.values().values()), within(1e-5));
    }

    @Test
    void anEidorsModelGivesItsMeshAndStimulation() {
        EitRecording data = read(new InputFile(Path.of("model.mat"), EidorsFiles.modelWithData()));
        MeshFile mesh = data.mesh().orElseThrow();

        assertThat(data.protocol().excitations().row(0)).startsWith(0.01, -0.01, 0);
        assertThat(data.values().values())
                .containsExactly(Vectors.scaled(1.1, IdealRing.readings(data.protocol())), within(1e-12));
        assertThat(data.settings())
                .containsEntry("reader.reference_variable", "vh.meas")
                .doesNotContainKey("data.calibrated");
        assertThat(mesh.facts())
                .containsEntry("cells", 16)
                .containsEntry("electrodes", 8)
                .containsEntry("point_electrodes", 7);
        assertThat(mesh.mesh().point(mesh.pointNode(2).orElseThrow()))
                .containsExactly(new double[] {0, 1}, within(1e-12));
    }

    @Test
    void aPickleIsNeverOpened() {
        byte[] plain = Containers.npy(InstrumentFiles.frames(208), false);
        byte[] objects = new String(plain, StandardCharsets.ISO_8859_1)
                .replace("'<f8'", "'|O' ")
                .getBytes(StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> read(new InputFile(Path.of("frames.npy"), objects)))
                .hasMessageContaining("objects");
    }

    @Test
    void gridsGiveHeightsAndBurial() {
        Survey slope = read(InputFile.read(Checkout.path(Samples.OWN + "res3dinv.dat")));
        Survey tomo = (Survey) Parsers.crtomoGrid(InputFile.read(Checkout.path(Samples.OWN + "elem.dat")));

        assertThat(slope.electrodes())
                .extracting(Survey.Electrode::z)
                .containsExactly(10.0, 10.5, 11.5, 10.2, 10.7, 11.7);
        assertThat(slope.columns().get(Column.CHARGEABILITY)).containsExactly(4.5, 5.5, 6.5);
        assertThat(tomo.electrodes()).extracting(Survey.Electrode::x).containsExactly(0.0, 1.0, 2.0, 1.0);
        assertThat(tomo.electrodes()).extracting(Survey.Electrode::buried).containsExactly(false, false, false, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Spa.1,Spa.2,Spa.3,Spa.4,Vp,In~m,m,m,m,V,mA    | %d,%d,%d,%d,0.2,100
            4~# x z~0 0~1 0~2 0~3 0~12~# a b m n u i~V mA | 1 4 2 3 0.2 100
            a;b;m;n;vmn;iab~;;;;V;mA                      | %d;%d;%d;%d;0,2;100
            """)
    void aRowOfUnitsIsHeededAndOneDamagedRowIsDropped(String header, String row) {
        IntFunction<InputFile> damaged = count -> new InputFile(
                Path.of("line"),
                Samples.utf8(IntStream.range(0, 12)
                        .mapToObj(k -> k < count ? "1 x7" : String.format(Locale.ROOT, row, k, k + 3, k + 1, k + 2))
                        .collect(Collectors.joining("\n", header.replace('~', '\n') + "\n", "\n"))));
        Survey survey = read(damaged.apply(1));

        assertThat(survey.columns().get(Column.RESISTANCE)).hasSize(11).containsOnly(2);
        assertThat(survey.remarks())
                .anyMatch(remark ->
                        remark.startsWith("Dropped the damaged row on line " + (header.split("~", -1).length + 1)));
        assertThatThrownBy(() -> read(damaged.apply(2))).isInstanceOf(InputException.class);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // A wrong type fails the test.
    private static <T> T read(InputFile file) {
        return (T) ((List<?>) Parsers.data(file)).get(0);
    }
}
