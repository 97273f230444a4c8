package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.linalg.Vectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A disc of 0.2 S/m, 0.1 m in radius and 0.05 m deep, with a rod of a tenth of that at (0.04, 0.03), in files of every kind. */
class EitCasesIT {
    private Cases cases;

    @BeforeEach
    void useAFolder(@TempDir Path folder) {
        cases = new Cases("eit", folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rows-40x208.mat   | 16 | 208  | 40 | reader.order       | rotating
            table-opposite.mat| 16 | 256  | 1  | reader.excitation  | skip-7
            table-16x13.mat   | 16 | 208  | 1  | reader.order       | rotating
            data-and-mesh.mat | 16 | 208  | 1  | reader.variable    | vi.meas
            positions.mat     | 16 | 208  | 1  | reader.reference_variable | empty
            skip4-clipped.mat | 32 | 1024 | 2  | reader.excitation  | skip-4
            208-floats.bin    | 16 | 208  | 16 | reader.omitted     | driven
            time-column.csv   | 16 | 208  | 2  | frame_rate         | ''
            fs.mat            | 16 | 208  | 3  | frame_rate         | ''
            half.get          | 16 | 208  | 3  | missing            | 104
            text-header.get   | 16 | 208  | 3  | format             | goe-mf
            column.txt        | 16 | 208  | 1  | reader.sign        | restore
            octave-text.mat   | 16 | 208  | 1  | reader.order       | rotating
            level4.mat        | 16 | 208  | 1  | reader.order       | rotating
            own-header.mat    | 16 | 208  | 1  | reader.order       | rotating
            rows.txt          | 16 | 208  | 3  | reader.order       | rotating
            struct-array.mat  | 16 | 208  | 3  | reader.order       | rotating
            16x16.csv         | 16 | 256  | 1  | reader.order       | fixed
            frames.npz        | 16 | 208  | 1  | reader.reference_variable | v0
            abmn.csv          | 16 | 208  | 1  | format             | eit-csv
            from-zero.csv     | 16 | 208  | 1  | format             | eit-csv
            no-current.csv    | 16 | 208  | 1  | data.calibrated    | false
            complex.csv       | 16 | 208  | 1  | imaginary          | kept
            single-ended.eit  | 16 | 256  | 1  | frequency          | 10000
            format51.eit      | 16 | 208  | 3  | frame_rate         | 20
            point-electrodes.msh | 4 | 0  | 0  | point_electrodes   | 4
            """)
    void whatAFileHolds(String file, int electrodes, int readings, int frames, String key, String value)
            throws IOException {
        JsonNode facts = cases.inspect(file);

        assertThat(Stream.of("electrodes", "readings", "frames")
                        .map(count -> facts.path(count).asInt()))
                .containsExactly(electrodes, readings, frames);
        assertThat(facts.path(key).asText().replaceFirst("\\.0$", "")).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            table-opposite.mat                                | 1   | × background
            counts.mat model.height=0.05                      | 1   | × background
            potentials.mat reader.excitation=adjacent reader.measurement=single | 1 | × background
            cosines-first.mat reader.excitation=trigonometric | 1   | × background
            no-height.csv                                     | 10  | mS
            """)
    void theRodIsFoundInTheUnitThatTheFileAllows(String arguments, double background, String unit) throws IOException {
        ResultFolder result = cases.invert(arguments + " model.radius=0.1");
        double[] x = result.column("fields.csv", "x");
        double[] y = result.column("fields.csv", "y");
        double[] values = result.column("fields.csv", "conductivity");
        Map<Boolean, double[]> inRod = IntStream.range(0, x.length)
                .filter(k -> Math.abs(Math.hypot(x[k] - 0.04, y[k] - 0.03) - 0.022) > 0.012)
                .boxed()
                .collect(Collectors.partitioningBy(
                        k -> Math.hypot(x[k] - 0.04, y[k] - 0.03) < 0.02,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                nodes -> nodes.stream()
                                        .mapToDouble(k -> values[k] / background)
                                        .toArray())));

        assertThat(result.summary().at("/fields/conductivity/unit").asText()).isEqualTo(unit);
        assertThat(Vectors.max(inRod.get(true))).isLessThan(0.25);
        assertThat(Vectors.median(inRod.get(false))).isCloseTo(1, within(0.1));
        assertThat(Vectors.min(inRod.get(false))).isGreaterThan(0.8);
        assertThat(Vectors.max(inRod.get(false))).isLessThan(1.35);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            data-and-mesh.mat                                   | 1   | × background
            positions.mat                                       | 1   | × background
            table-16x13.mat                                     | 1   | × background
            frames.npz                                          | 1   | × background
            column.txt                                          | 1   | × background
            from-zero.csv                                       | 0.2 | S/m
            single-ended.eit                                    | 10  | mS
            two-frequencies.csv                                 | 0.2 | S/m
            two-frequencies.csv reader.frequency=100000         | 0.4 | S/m
            """)
    void theRodIsFoundInFurtherFiles(String arguments, double background, String unit) throws IOException {
        theRodIsFoundInTheUnitThatTheFileAllows(arguments, background, unit);
    }

    @Test
    void whatHoldsNoReadingsIsRefused() {
        cases.calderon("invert", "no-readings.mat").refused("variable table", "not frames of readings");
        cases.calderon("invert", "no-readings.mat reader.excitation=opposite").refused("variable table");
        cases.calderon("invert", "column.txt reader.excitation=skip-2").refused("--set reader.excitation=adjacent");
    }

    /** The two frames differ by a noise of 0.1 %. */
    @Test
    void channelsNearZeroMakeNoSpeckle() throws IOException {
        double[] values = cases.invert("skip4-clipped.mat").column("fields.csv", "conductivity");

        assertThat(Vectors.max(values) - Vectors.min(values)).isLessThan(0.002);
    }

    @Test
    void aFolderOfFramesIsARecording() throws IOException {
        Path frames = Files.createDirectory(cases.folder().resolve("tank"));
        String frame = Files.readString(cases.file("single-ended.eit"));
        Files.writeString(frames.resolve("frame_9.eit"), frame);
        Files.writeString(frames.resolve("frame_10.eit"), frame.replace("0.00721445", "0.0073"));
        Files.writeString(frames.resolve("frame_11.eit"), frame);
        Files.writeString(frames.resolve("tank.setUp"), "Settings");

        assertThat(cases.inspect("tank").path("frames").asInt()).isEqualTo(3);
        ResultFolder result = cases.invert("tank");
        assertThat(result.summary().path("notes").toString()).contains("tank.setUp", "those of frame 2");
        assertThat(cases.repeat().file("fields.csv")).hasSameTextualContentAs(result.file("fields.csv"));
    }

    @Test
    void aPatientReachesNoResult() throws IOException {
        byte[] bytes = Files.readAllBytes(cases.file("format51.eit"));
        String named = new String(bytes, StandardCharsets.ISO_8859_1)
                .replace("---Draeger EIT-Software V1.20---", "Patient: Erika Mustermann 1964-8");
        Files.write(cases.folder().resolve("belt.eit"), named.getBytes(StandardCharsets.ISO_8859_1));

        ResultFolder result = cases.invert("belt.eit");

        try (Stream<Path> files = Files.walk(result.path())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                        .as("%s", file)
                        .doesNotContain("Mustermann");
            }
        }
        assertThat(cases.repeat().file("fields.csv")).hasSameTextualContentAs(result.file("fields.csv"));
    }

    /** From corner to corner of a square sheet, van der Pauw's resistance is ln 2 / π over the sheet conductance. */
    @Test
    void pointElectrodesCarryCurrent() throws IOException {
        Path study = Files.writeString(
                cases.folder().resolve("square.toml"),
                "model.use = 'cem'\ntruth.conductivity = 1\nprotocol.amplitude = 1\nprotocol.driven = false\n");

        cases.calderon("simulate", study + " mesh.file=" + cases.file("point-electrodes.msh"))
                .succeeded();

        assertThat(new ResultFolder(cases.folder().resolve("result")).column("predicted.csv", "predicted")[2])
                .isCloseTo(-Math.log(2) / Math.PI, withinPercentage(1));
    }
}
