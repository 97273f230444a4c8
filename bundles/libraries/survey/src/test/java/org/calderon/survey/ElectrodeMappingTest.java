package org.calderon.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.calderon.survey.Surveys.at;
import static org.calderon.survey.Surveys.defaults;
import static org.calderon.survey.Surveys.line;
import static org.calderon.survey.Surveys.poles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey.Electrode;
import org.calderon.testing.samples.SampleSetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ElectrodeMappingTest {
    @TempDir
    Path folder;

    private static Site site(Survey survey, SampleSetup setup) {
        return Campaign.measured(survey, setup).site();
    }

    private static double[] coordinate(Site site, int axis) {
        return site.electrodes().stream().mapToDouble(p -> p[axis]).toArray();
    }

    private static double[] depths(Site site) {
        return Vectors.of(site.electrodes().size(), site::depth);
    }

    private SampleSetup withElectrodes(String text) throws IOException {
        return defaults()
                .with(
                        "data.electrodes",
                        Files.writeString(folder.resolve("electrodes.csv"), text)
                                .toString());
    }

    private static Survey numbered(String... labels) {
        return poles(Arrays.stream(labels)
                .map(label -> new Electrode(label, Double.NaN, Double.NaN, Double.NaN, false))
                .toList());
    }

    @Test
    void terrainPassesThroughUnusedElectrodesAndFurtherPoints() {
        Survey survey = Surveys.of(
                line(10, 11, 15, 12, 10),
                new int[] {0, 4, 1, 3},
                Map.of(Survey.Column.RESISTANCE, new double[] {1}),
                new double[] {-4, 0, 6});
        Site site = site(survey, defaults());
        assertThat(depths(site)).containsExactly(0, 0, 0, 0);
        assertThat(DoubleStream.of(-100, -2, 2, 2.5, 100)
                        .map(x -> site.surface().heightAt(x, 0))
                        .toArray())
                .containsExactly(6, 8, 15, 13.5, 10);
    }

    @Test
    void fewerTerrainPointsThanElectrodesAreInterpolated() throws IOException {
        Survey inFile = poles(line(0, 0, 0, 0, 0), new double[] {0, 0, 100}, new double[] {4, 0, 102});
        assertThat(coordinate(site(inFile, defaults()), 1)).containsExactly(100, 100.5, 101, 101.5, 102);
        for (String text : List.of("x,z\n0,100\n2,101\n4,100\n", "0 100\n2 101\n4 100\n")) {
            assertThat(coordinate(site(poles(line(0, 0, 0, 0, 0)), withElectrodes(text)), 1))
                    .containsExactly(100, 100.5, 101, 100.5, 100);
        }
    }

    @Test
    void heightsThatMissTheLineAreRefused() throws IOException {
        SampleSetup setup = withElectrodes("x,z\n500,1\n504,2\n");
        assertThatThrownBy(() -> site(poles(line(0, 0, 0, 0, 0)), setup))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("miss 5");
    }

    @Test
    void positionsAreMatchedByLabelNumberOrOrder() throws IOException {
        assertThat(coordinate(
                        site(
                                numbered("2 1", "1 1", "1 2"),
                                withElectrodes("label,x,y,z\n1 1,5,0,0\n1 2,6,0,0\n2 1,7,0,0\n")),
                        0))
                .containsExactly(7, 5, 6);
        SampleSetup plain = withElectrodes("x,y,z\n5,0,0\n6,0,0\n7,0,0\n8,0,0\n");
        assertThat(coordinate(site(numbered("4", "1", "2"), plain), 0)).containsExactly(8, 5, 6);
        assertThat(coordinate(site(numbered("3", "0", "2"), plain), 0)).containsExactly(8, 5, 7);
        assertThat(coordinate(site(poles(List.of(at(1, 0, 0), at(0, 0, 0), at(3, 0, 0), at(2, 0, 0))), plain), 0))
                .containsExactly(6, 5, 8, 7);
    }

    @Test
    void aRemoteRowIsAtInfinity() throws IOException {
        Survey survey = Surveys.of(
                numbered("1", "2", "3", "4").electrodes(),
                new int[] {0, 3, 1, 2},
                Map.of(Survey.Column.RESISTANCE, new double[] {1}));
        Campaign campaign =
                Campaign.measured(survey, withElectrodes("x,z,remote\n0,0,False\n1,0,False\n2,0,False\n50,0,True\n"));
        assertThat(campaign.quadrupoles()).containsExactly(0, Survey.REMOTE, 1, 2);
    }

    @Test
    void numbersWithoutPositionsAreRefused() {
        assertThatThrownBy(() -> site(numbered("1", "2", "3"), defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--electrodes");
    }

    @Test
    void twoElectrodesInOnePlaceBecomeOne() {
        SampleSetup setup = defaults();
        Campaign campaign =
                Campaign.measured(poles(List.of(at(0, 0, 0), at(1, 0, 0), at(1, 0, 0), at(2, 0, 0))), setup);
        assertThat(campaign.quadrupoles()).containsExactly(0, -1, 1, -1, 1, -1, 2, -1);
        assertThat(setup.messages())
                .anyMatch(m -> m.contains("leaves 3 of 4"))
                .anyMatch(m -> m.contains("1 with one electrode twice"));
    }

    @Test
    void obliqueAndCrookedLinesAreSections() {
        Survey oblique = poles(IntStream.range(0, 4)
                .mapToObj(i -> at(500_000 - 3 * i, 6_000_000 + 4 * i, 7))
                .toList());
        assertThat(coordinate(site(oblique, defaults()), 0)).containsExactly(new double[] {0, 5, 10, 15}, within(1e-6));
        Survey crooked = poles(List.of(at(0, 0, 0), at(12, 5, 0), at(25, 5, 0), at(37, 0, 0)));
        assertThat(coordinate(site(crooked, defaults()), 0))
                .containsExactly(new double[] {0, 13, 26, 39}, within(1e-9));
        assertThat(site(crooked, defaults().with("survey.dimension", 3)).dimension())
                .isEqualTo(3);
    }

    @Test
    void parallelLinesAreAVolumeUnderAContinuousSurface() {
        Site site = site(
                poles(IntStream.range(0, 20)
                        .mapToObj(i -> at(i % 10, i < 10 ? 0 : 1, 50 + 0.2 * (i % 10)))
                        .toList()),
                defaults());
        assertThat(site.dimension()).isEqualTo(3);
        assertThat(depths(site)).containsOnly(0);
        assertThat(site.surface().heightAt(3 + 1e-9, 0)).isCloseTo(50.6, within(1e-8));
        assertThat(site.surface().heightAt(2.5, 0.5)).isCloseTo(50.5, within(0.02));
        assertThat(site.surface().heightAt(100, 0)).isEqualTo(site.surface().heightAt(0, -300));
    }

    @Test
    void boreholesLieUnderZeroOrUnderTheirNeighbours() {
        assertThat(depths(site(poles(List.of(at(0, 0, -1), at(0, 0, -2), at(3, 0, -1), at(3, 0, -2))), defaults())))
                .containsExactly(1, 2, 1, 2);
        assertThat(depths(site(poles(List.of(at(0, 0, 20), at(4, 0, 22), at(2, 0, 19), at(2, 0, 18))), defaults())))
                .containsExactly(0, 0, 2, 3);
    }

    @Test
    void flaggedElectrodesAreBuried() throws IOException {
        SampleSetup setup = withElectrodes("x,z,buried\n0,9,0\n1,8.5,1\n2,9,0\n");
        assertThat(depths(site(numbered("1", "2", "3"), setup))).containsExactly(0, 0.5, 0);
    }

    @Test
    void aLakeBedIsUnderWaterUnlessTheUserSaysOtherwise() {
        Survey lake = poles(line(0, -0.5, -1, -0.5, 0));
        assertThat(depths(site(lake, defaults()))).containsExactly(0, 0.5, 1, 0.5, 0);
        assertThat(depths(site(lake, defaults().with("survey.surface", "electrodes"))))
                .containsOnly(0);
        assertThat(depths(site(lake, defaults().with("survey.surface", 1)))).containsExactly(1, 1.5, 2, 1.5, 1);
        assertThat(depths(site(poles(line(0, -0.5, -1, -1.5, -2)), defaults()))).containsOnly(0);
        assertThatThrownBy(() -> site(lake, defaults().with("survey.surface", -0.5)))
                .hasMessageContaining("lies below");
    }
}
