package org.calderon.format.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.eit.EitData;
import org.calderon.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

class MatlabReaderTest {
    private final MatlabReader reader = new MatlabReader();
    private final Matrix currents = matrix(3, 2, -2, 0, 0, 1, -1);
    private final Matrix weights = matrix(3, 1, -1, 0, 0, 1, -1);
    private final Matrix voltages = matrix(2, 0.1, 0.2, Double.NaN, 0.4);

    @TempDir
    Path folder;

    /** The expected values in the two tests of measured files are what scipy.io.loadmat gives. */
    @Test
    void readsKit4() {
        EitData data = read(InputFile.read(SharedData.path("eit/kit4/datamat_1_0.mat")));
        assertThat(data.facts()).containsEntry("electrodes", 16).containsEntry("readings", 1264);
        assertThat(data.settings()).isEqualTo(Map.of("model.preset", "kit4"));
        assertThat(data.values()[1]).isCloseTo(-0.48296974, within(1e-12));
        assertThat(data.values()[16]).isCloseTo(-0.47199006, within(1e-12));
        assertThat(data.protocol().excitations().get(0, 1)).isCloseTo(-1.41421356e-3, within(1e-11));
        assertThat(IntStream.range(0, 1264).filter(i -> !data.protocol().touchesDrivenElectrode(i)))
                .hasSize(966);
    }

    @Test
    void readsKtc2023AndItsReference() {
        EitData data = read(InputFile.read(SharedData.path("eit/ktc2023/data1.mat")));
        EitData reference = read(InputFile.read(SharedData.path("eit/ktc2023/ref.mat")));
        assertThat(data.values()[2]).isEqualTo(-0.7936401962616824);
        assertThat(data.protocol().excitations().get(1, 4)).isCloseTo(-1.4952e-3, within(1e-7));
        assertThat(reference.facts()).containsEntry("electrodes", 32).containsEntry("readings", 2356);
        assertThat(reference.settings()).isEqualTo(data.settings()).containsEntry("model.preset", "ktc2023");
    }

    @Test
    void otherSizesGetNoPresetAndKeepTheirGaps() throws IOException {
        EitData data = read(file(Map.of("Inj", currents, "Mpat", weights, "Uel", voltages)));
        assertThat(data.settings()).isEmpty();
        assertThat(Arrays.toString(data.values())).isEqualTo("[0.1, 0.2, NaN, 0.4]");
        assertThat(data.protocol().excitations().row(0)).containsExactly(0.002, -0.002, 0);
    }

    @Test
    void namesWhatIsWrong() {
        refuses(Map.of("Inj", currents, "Uel", voltages), "Mpat is missing");
        refuses(Map.of("truth", currents), "variable truth: the 3x2 values are not frames");
        refuses(Map.of("Inj", currents, "Mpat", weights, "Uel", currents), "variable Uel: its size is 3x2");
        refuses(Map.of("Inj", currents, "Mpat", matrix(2, 1, -1), "Uel", voltages), "variable Mpat: it has 2 rows");
        refuses(
                Map.of("Inj", matrix(3, 2, -2, 0, 0, 1, -0.5), "Mpat", weights, "Uel", voltages),
                "variable Inj, column 2: the currents sum to 0.5000 mA");
    }

    @Test
    void everyTruncationIsAnInputError() throws IOException {
        InputFile whole = file(Map.of("Inj", currents, "Mpat", weights, "Uel", voltages));
        for (int length = 10; length < whole.bytes().length; length++) {
            InputFile cut = new InputFile(whole.path(), Arrays.copyOf(whole.bytes(), length));
            assertThatThrownBy(() -> read(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageFindingMatch("cut short|is missing|there are none");
        }
    }

    @Test
    void aWrongChecksumIsNoticed() {
        InputFile file = InputFile.read(SharedData.path("eit/kit4/datamat_1_0.mat"));
        file.bytes()[file.bytes().length - 1] ^= 1;
        assertThatThrownBy(() -> read(file)).hasMessageContaining("variable number 3 is damaged");
    }

    @Test
    void saysHowToConvertVersion73() {
        byte[] header = Arrays.copyOf("MATLAB 7.3 MAT-file".getBytes(StandardCharsets.US_ASCII), 512);
        assertThatThrownBy(() -> read(new InputFile(Path.of("new.mat"), header)))
                .hasMessageContaining("'-v7'");
        assertThat(reader.recognizes(new InputFile(Path.of("empty.mat"), new byte[0])))
                .isFalse();
    }

    private void refuses(Map<String, Matrix> variables, String message) {
        assertThatThrownBy(() -> read(file(variables)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private EitData read(InputFile file) {
        assertThat(reader.recognizes(file)).isTrue();
        return (EitData) reader.read(file, Settings.of(Map.of()));
    }

    private InputFile file(Map<String, Matrix> variables) throws IOException {
        MatFile content = Mat5.newMatFile();
        new TreeMap<>(variables).forEach(content::addArray);
        Path path = Files.createTempFile(folder, "tank", ".mat");
        try (var sink = Sinks.newStreamingFile(path.toFile())) {
            content.writeTo(sink);
        }
        return InputFile.read(path);
    }

    private static Matrix matrix(int rows, double... columnMajor) {
        Matrix matrix = Mat5.newMatrix(rows, columnMajor.length / rows);
        for (int i = 0; i < columnMajor.length; i++) {
            matrix.setDouble(i, columnMajor[i]);
        }
        return matrix;
    }
}
