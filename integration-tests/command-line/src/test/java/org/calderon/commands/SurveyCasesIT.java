package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.linalg.Vectors;
import org.calderon.testing.SharedData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Surveys of uniform ground whose files leave something open, or state it in an unusual way. */
class SurveyCasesIT {
    private Cases cases;

    @BeforeEach
    void useAFolder(@TempDir Path folder) {
        cases = new Cases("ert", folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lund-code12.ohm --electrodes lund-code12-electrodes.csv | 100  | numbers, not their positions
            boreholes-depth-in-y.ohm                                | 100  | 12 are buried
            ring.ohm                                                | 100  | sheet resistance
            ring.ohm survey.thickness=0.5                           | 50   | A closed body
            pole-dipole-b-zero.txt                                  | 100  | B at the origin in every reading
            seabed.ohm                                              | 10   | under water
            cr2-phase.dat --electrodes cr2-electrodes.csv           | 2000 | taken as the phase
            bad-electrode.ohm electrodes.exclude=[6]                | 100  | 23 by electrodes.exclude
            res2dinv-code15.dat                                     | 100  | 18 readings remain
            res2dinv-code10.dat                                     | 100  | 34 readings remain
            res2dinv-timelapse.dat                                  | 100  | holds 2 surveys
            res2dinv-timelapse.dat survey.set=2                     | 90   | number 2 is inverted
            res3dinv.dat                                            | 100  | A volume with 4 electrodes
            """)
    void theGroundIsUniform(String arguments, double resistivity, String note) throws IOException {
        ResultFolder result = cases.invert(arguments);

        assertUniform(result, resistivity, 1);
        assertThat(result.summary().path("notes").toString()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lund-code12.ohm                          | --electrodes
            line.csv --electrodes gps-degrees.csv    | degrees of longitude
            no-reading-count.ohm                     | line 16: the count of readings is missing
            ring.ohm reader.use=syscal               | the reader syscal does not recognise
            timelapse-before.ohm timelapse-after.ohm | --reference
            bad-electrode.ohm electrodes.exclude=13  | numbers from 1 to 12
            """)
    void aQuestionIsAsked(String arguments, String words) {
        cases.calderon("invert", arguments).refused(words);
    }

    @ParameterizedTest
    @CsvSource({
        "terrain-semicolon-comment.dat, 12, 18, 1, 12",
        "terrain-hash-comment.dat, 12, 18, 1, 12",
        "terrain-hash-comment.dat reader.use=res2dinv, 12, 18, 1, 12",
        "res2dinv-timelapse.dat, 12, 18, 2, 0",
        "r3t-touching.dat, 5, 2, 1, 0"
    })
    void whatAFileHolds(String arguments, int electrodes, int readings, int frames, int terrain) throws IOException {
        JsonNode facts = cases.inspect(arguments);

        assertThat(Stream.of("electrodes", "readings", "frames", "terrain_points")
                        .map(count -> facts.path(count).asInt()))
                .containsExactly(electrodes, readings, frames, terrain);
    }

    @Test
    void columnsThatTouchArePartedAndTheCountMayBeMissing() throws IOException {
        List<String> lines = Files.readAllLines(cases.file("r3t-touching.dat"));
        Files.write(cases.folder().resolve("protocol.dat"), lines.subList(1, lines.size()));

        ResultFolder result = cases.invert("protocol.dat survey.spacing=1");

        double[] factors = result.column("predicted.csv", "k");
        double[] apparent = result.column("predicted.csv", "measured");
        assertThat(Vectors.of(2, i -> Math.abs(apparent[i] / factors[i])))
                .containsExactly(new double[] {103.35, 99.13}, within(0.005));
    }

    @Test
    void aRemoteElectrodeBesideTheLineLeavesASection() throws IOException {
        ResultFolder result = cases.invert("remote-offline.stg");

        assertThat(Files.readAllLines(result.file("fields.csv")).get(0)).startsWith("x,z,");
        assertThat(medianBetween(result, -5, 0)).isCloseTo(100, withinPercentage(25));
        assertThat(medianBetween(result, -14, -9)).isCloseTo(10, withinPercentage(35));
        assertThat(cases.repeat().file("fields.csv")).hasSameTextualContentAs(result.file("fields.csv"));
    }

    @Test
    void heightsInYAreAskedAboutUnlessTheStudyIsOfFormat1() throws IOException {
        Files.writeString(
                cases.folder().resolve("hill.ohm"),
                Files.readString(cases.file("seabed.ohm"))
                        .replace("# x z", "# x y z")
                        .replaceAll("(?m)^(\\d+ -?\\d+)$", "$1 0"));
        Files.writeString(cases.folder().resolve("old.toml"), "data.file = 'hill.ohm'");

        cases.calderon("invert", "hill.ohm").refused("--set survey.y=height", "--set survey.y=north");
        assertUniform(cases.invert("hill.ohm survey.y=height survey.surface=0"), 10, 1);
        assertThat(cases.calderon("run", "old.toml").succeeded().err()).contains("flat ground");
    }

    @Test
    void theBadElectrodeIsNamedWithTheSettingThatLeavesItOut() throws IOException {
        assertThat(cases.invert("bad-electrode.ohm").concerns()).contains("--set electrodes.exclude=[6]");

        Files.write(
                cases.folder().resolve("dead.ohm"),
                Files.readAllLines(cases.file("timelapse-before.ohm")).stream()
                        .map(line -> line.matches("(\\d+ ){0,3}9( \\d+){0,3} \\S+\\.\\S+")
                                ? line.replaceFirst("\\S+$", "0")
                                : line)
                        .toList());
        assertThat(cases.invert("dead.ohm").concerns()).contains("Bad electrode 9", "electrodes.exclude=[9]");
    }

    /** Version 1.0.0 printed 3.06 % for this fit, which a study of format 1 repeats. */
    @Test
    void theRmsOfRelativeDifferencesIsPrintedAndStored() throws IOException {
        Files.writeString(cases.folder().resolve("old.toml"), "data.file = '" + cases.file("misfit-percent.ohm") + "'");

        assertThat(cases.calderon("run", "old.toml").succeeded().out()).containsPattern("RMS error +23.7 %");
        assertThat(new ResultFolder(cases.folder().resolve("result")).number("/figures/rms_relative_difference"))
                .isCloseTo(0.237, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({"survey.max_factor=40, 9", "'survey.x_range=[0,30]', 5", "'survey.resistivities=[9,20]', 0"})
    void filtersKeepWhatTheySay(String setting, int kept) throws IOException {
        Outcome outcome = cases.calderon("invert", "line.csv " + setting);

        if (kept == 0) {
            outcome.refused("18 by survey.resistivities");
        } else {
            assertThat(outcome.succeeded().err()).contains(kept + " readings remain");
        }
    }

    @Test
    void parallelLinesMakeAVolume() throws IOException {
        ResultFolder result = cases.invert("line.csv res2dinv-code15.dat join.y=[0,5]");

        assertThat(result.summary().path("notes").toString()).contains("A volume with 24 electrodes");
        assertUniform(result, 100, 1);
        assertThat(cases.repeat().file("fields.csv")).hasSameTextualContentAs(result.file("fields.csv"));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ert/syscal/normal.txt        | ert/syscal/reciprocal.txt    | join.reversed=[2] would, since then 990 readings agree
            instruments/roll-along-1.bin | instruments/roll-along-2.bin | into one of 72 electrodes
            """)
    void sharedReadingsPlaceASecondSurvey(String first, String second, String note) throws IOException {
        ResultFolder result = cases.invert(SharedData.path(first) + " " + SharedData.path(second));

        assertThat(result.summary().path("notes").toString()).contains(note);
        assertThat(result.number("/figures/rms_relative_difference")).isLessThan(0.03);
    }

    @Test
    void aTrunkAndAColumnAreClosedBodies() throws IOException {
        EndlessCylinder cylinder = new EndlessCylinder();
        for (int rings : new int[] {1, 3}) {
            int count = rings == 1 ? 16 : 8;
            List<double[]> places = IntStream.range(0, rings * count)
                    .mapToObj(e -> new double[] {2 * Math.PI * e / count, 0.2 * Math.floorDiv(e, count)})
                    .toList();
            List<String> rows = new ArrayList<>();
            for (int a = 0; a < places.size(); a++) {
                for (int step = 2; step < count - 1; step++) {
                    int first = a / count * count;
                    int[] abmn = {a, first + (a + 1) % count, first + (a + step) % count, first + (a + step + 1) % count
                    };
                    rows.add(String.format(
                            Locale.ROOT,
                            "%d %d %d %d %d %.6e",
                            rows.size() + 1,
                            abmn[2] + 1,
                            abmn[3] + 1,
                            abmn[0] + 1,
                            abmn[1] + 1,
                            cylinder.resistance(
                                    places.get(abmn[0]),
                                    places.get(abmn[1]),
                                    places.get(abmn[2]),
                                    places.get(abmn[3]))));
                }
            }
            Files.writeString(cases.folder().resolve("protocol.dat"), rows.size() + "\n" + String.join("\n", rows));
            Files.write(
                    cases.folder().resolve("wall.csv"),
                    places.stream()
                            .map(at -> EndlessCylinder.RADIUS * Math.cos(at[0]) + ","
                                    + EndlessCylinder.RADIUS * Math.sin(at[0]) + "," + at[1])
                            .toList());

            assertUniform(cases.invert("protocol.dat --electrodes wall.csv"), 100, 1.5);
        }
    }

    private static void assertUniform(ResultFolder result, double resistivity, double percent) throws IOException {
        for (String end : List.of("min", "max")) {
            assertThat(result.number("/fields/resistivity/" + end)).isCloseTo(resistivity, withinPercentage(percent));
        }
    }

    /** Under the middle of the line. */
    private static double medianBetween(ResultFolder result, double low, double high) throws IOException {
        double[] x = result.column("fields.csv", "x");
        double[] z = result.column("fields.csv", "z");
        double[] values = result.column("fields.csv", "resistivity");
        return Vectors.median(IntStream.range(0, x.length)
                .filter(k -> x[k] > 15 && x[k] < 40 && z[k] >= low && z[k] <= high)
                .mapToDouble(k -> values[k])
                .toArray());
    }
}
