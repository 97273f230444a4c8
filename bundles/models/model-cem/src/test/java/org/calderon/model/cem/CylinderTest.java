package org.calderon.model.cem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.calderon.api.InputException;
import org.calderon.api.model.Experiment;
import org.calderon.eit.EitData;
import org.calderon.eit.NamedPatterns;
import org.calderon.eit.Protocol;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.testing.samples.SampleSetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CylinderTest {
    private static final SampleSetup SMALL = SampleSetup.of(Map.of(
            "model.shape",
            "cylinder",
            "model.height",
            1.5,
            "electrodes.count",
            4,
            "electrodes.rings",
            List.of(0.4, 1.1),
            "electrodes.width",
            0.6,
            "electrodes.height",
            0.3,
            "electrodes.impedance",
            0.1,
            "mesh.size",
            0.2,
            "mesh.electrode_edges",
            1.5));

    private static double[] readings(Experiment experiment, ToDoubleFunction<double[]> conductivity) {
        Mesh mesh = experiment.discretization().forward();
        double[] nodal = Vectors.of(mesh.nodeCount(), node -> conductivity.applyAsDouble(mesh.point(node)));
        return experiment
                .readout()
                .orElseThrow()
                .times(experiment.on(mesh).solve(nodal).response());
    }

    private static double difference(double[] a, double[] b) {
        return Vectors.norm(Vectors.minus(a, b)) / Vectors.norm(b);
    }

    @Test
    void electrodesOfFullHeightConvergeToThePlanarSeries() {
        double[] exact = new ConcentricSeries(0.6, 1, 0.4, Vectors.filled(8, 0.1))
                .potentials(new double[] {1, 0, 0, -1, 0, 0, 0, 0});
        // The series is for a current of 1 A through each metre of height.
        SampleSetup setup = SampleSetup.of(Map.of(
                "model.shape",
                "cylinder",
                "model.height",
                0.1,
                "electrodes.height",
                0.1,
                "electrodes.count",
                8,
                "electrodes.width",
                0.4,
                "electrodes.impedance",
                0.1,
                "protocol.excitation",
                "skip-2",
                "protocol.count",
                1,
                "protocol.amplitude",
                0.1,
                "protocol.measurement",
                "single"));
        double[] errors = Vectors.of(
                3,
                level -> difference(
                        readings(
                                new CemModel()
                                        .prepare(setup.with("mesh.size", 0.08 / (1 << level))
                                                .with("mesh.electrode_edges", 4 << level)
                                                .with("mesh.growth", 0.6 / (1 << level))),
                                point -> 1),
                        exact));
        System.out.println("Errors of the cylinder against the series: " + Arrays.toString(errors));

        assertThat(Math.log(errors[0] / errors[2]) / Math.log(4)).isGreaterThan(1.5);
        assertThat(errors[2]).isLessThan(0.01);
    }

    @Test
    void electrodesHaveTheirPlacesAndAreasOnEveryMesh() {
        Experiment experiment = new CemModel().prepare(SMALL.with("mesh.unknown_size", 0.3));
        Mesh forward = experiment.discretization().forward();
        Mesh finer = experiment.simulationMesh().orElseThrow();

        assertThat(finer.nodeCount()).isGreaterThan(2 * forward.nodeCount());
        assertThat(experiment.discretization().unknown().nodeCount()).isLessThan(forward.nodeCount());
        for (Mesh mesh : List.of(forward, finer)) {
            double[] areas = new double[8];
            for (int facet = 0; facet < mesh.facetCount(); facet++) {
                int tag = mesh.facetTags()[facet];
                areas[tag - 1] += mesh.facetMeasure(facet);
                assertThat(mesh.coordinate(mesh.facetNode(facet, 0), 2))
                        .isCloseTo(tag <= 4 ? 0.4 : 1.1, within(0.15 + 1e-12));
            }
            assertThat(areas).containsExactly(Vectors.filled(8, 0.6 * 0.3), within(1e-3));
        }
    }

    @ParameterizedTest
    @EnumSource(Protocol.Drive.class)
    void theSolvedSystemIsReciprocal(Protocol.Drive drive) {
        MeshedBody geometry = MeshedBody.of(SMALL, Optional.empty());
        Mesh mesh = geometry.meshes().forward();
        DenseMatrix patterns = new NamedPatterns(2, 4).get("snake").orElseThrow();
        Random random = new Random(1);
        DenseMatrix transfer = Dense.multiply(
                patterns,
                new CemSystem(mesh, geometry.tags(), drive)
                        .solve(
                                random.doubles(mesh.nodeCount(), 0.1, 10).toArray(),
                                random.doubles(8, 1, 100).toArray(),
                                patterns)
                        .answers());

        assertThat(difference(transfer.transpose().values(), transfer.values())).isLessThan(1e-10);
    }

    @Test
    void patternsStayInTheirRingsOrCrossThemAsNamed() {
        NamedPatterns names = new NamedPatterns(2, 4);
        DenseMatrix waves = names.get("trigonometric").orElseThrow();
        DenseMatrix products = Dense.multiply(waves, waves.transpose());

        assertThat(names.get("adjacent").orElseThrow().row(3)).containsExactly(-1, 0, 0, 1, 0, 0, 0, 0);
        assertThat(names.get("opposite").orElseThrow().row(2)).containsExactly(0, 0, 0, 0, 1, 0, -1, 0);
        assertThat(names.get("vertical").orElseThrow().row(1)).containsExactly(0, 1, 0, 0, 0, -1, 0, 0);
        assertThat(names.get("snake").orElseThrow().row(1)).containsExactly(0, 0, 0, 0, 1, -1, 0, 0);
        for (int a = 0; a < 7; a++) {
            assertThat(Vectors.sum(waves.row(a))).isCloseTo(0, within(1e-12));
            assertThat(products.get(a, a)).isGreaterThan(1).isCloseTo(Vectors.norm(products.row(a)), within(1e-12));
        }
    }

    @Test
    void simulatedDataStateTheirCylinder() {
        Experiment experiment = new CemModel().prepare(SMALL);
        double[] readings = readings(experiment, point -> 1 + point[2]);
        EitData data = (EitData) experiment.asDataSet(readings).orElseThrow();
        SampleSetup stated =
                SampleSetup.of(data.settings()).with("mesh.size", 0.2).with("mesh.electrode_edges", 1.5);

        assertThat(readings(new CemModel().prepare(stated.withData(data)), point -> 1 + point[2]))
                .containsExactly(readings, within(1e-12));
        assertThatThrownBy(() -> new CemModel()
                        .prepare(stated.with("electrodes.rings", List.of(0.3, 0.7, 1.1))
                                .withData(data)))
                .hasMessageContaining("cannot share the data's 8 electrodes");
    }

    @ParameterizedTest
    @CsvSource({
        "model.height, 0, a cylinder needs one",
        "model.height, 1, electrodes.rings",
        "model.height, 1.2, juts out",
        "electrodes.height, 0.7, rings meet",
        "electrodes.width, 1.6, overlap"
    })
    void refusesImpossibleGeometry(String key, double value, String message) {
        assertThatThrownBy(() -> new CemModel().prepare(SMALL.with(key, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
