package org.calderon.model.cem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.calderon.api.InputException;
import org.calderon.api.Settings;
import org.calderon.api.io.DataSet;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.Simulator;
import org.calderon.api.model.Solution;
import org.calderon.eit.EitData;
import org.calderon.eit.Protocol;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.testing.samples.SampleSetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CemModelTest {
    private static final SampleSetup SMALL = SampleSetup.of(
            Map.of("electrodes.count", 8, "electrodes.impedance", 0.1, "mesh.size", 0.15, "mesh.electrode_edges", 3));

    private static double[] readings(Experiment experiment, ToDoubleFunction<double[]> conductivity) {
        Mesh mesh = experiment.discretization().forward();
        return experiment
                .readout()
                .orElseThrow()
                .times(experiment
                        .on(mesh)
                        .solve(Vectors.of(mesh.nodeCount(), node -> conductivity.applyAsDouble(mesh.point(node))))
                        .response());
    }

    private static double difference(double[] a, double[] b) {
        return Vectors.norm(Vectors.minus(a, b)) / Vectors.norm(b);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.9", "4, 0.9", "1, 1.7"})
    void voltagesConvergeToTheSeriesForAConcentricInclusion(double inclusion, double order) {
        double[] impedances = {0.1, 0.2, 0.05, 0.1, 0.3, 0.1, 0.15, 0.1};
        double[] exact = new ConcentricSeries(0.6, inclusion, 0.4, impedances)
                .potentials(new double[] {1, 0, 0, -1, 0, 0, 0, 0});
        SampleSetup setup = SampleSetup.of(Map.of(
                "electrodes.count",
                8,
                "electrodes.first",
                0,
                "electrodes.width",
                0.4,
                "electrodes.impedance",
                Arrays.stream(impedances).boxed().toList(),
                "protocol.excitation",
                "skip-2",
                "protocol.count",
                1,
                "protocol.amplitude",
                1,
                "protocol.measurement",
                "single"));
        double[] errors = Vectors.of(4, level -> {
            double size = 0.08 / (1 << level);
            Experiment experiment = new CemModel()
                    .prepare(setup.with("mesh.size", size)
                            .with("mesh.electrode_edges", 4 << level)
                            .with("mesh.growth", 0.6 / (1 << level)));
            return difference(readings(experiment, point -> Vectors.norm(point) < 0.6 ? inclusion : 1), exact);
        });
        System.out.println("Errors against the series, inclusion " + inclusion + ": " + Arrays.toString(errors));
        // A jump that the mesh does not follow allows first order; without one it is second.
        assertThat(Math.log(errors[0] / errors[3]) / Math.log(8)).isGreaterThan(order);
        assertThat(errors[3]).isLessThan(0.01);
    }

    @ParameterizedTest
    @EnumSource(Protocol.Drive.class)
    void theSolvedSystemIsReciprocal(Protocol.Drive drive) {
        MeshedBody geometry = MeshedBody.of(SMALL, Optional.empty());
        Mesh mesh = geometry.meshes().forward();
        DenseMatrix patterns =
                SimulatedProtocol.protocol(Settings.of(Map.of()), 8, 1).measurements();
        Random random = new Random(1);
        CemSystem.State state = new CemSystem(mesh, geometry.tags(), drive)
                .solve(
                        random.doubles(mesh.nodeCount(), 0.1, 10).toArray(),
                        random.doubles(8, 1, 100).toArray(),
                        patterns);
        DenseMatrix transfer = Dense.multiply(patterns, state.answers());
        double asymmetry = difference(transfer.transpose().values(), transfer.values());
        System.out.println("Reciprocity, " + drive + " driven: " + asymmetry);
        assertThat(asymmetry).isLessThan(1e-10);
    }

    @Test
    void drivingVoltagesInvertsDrivingCurrents() {
        MeshedBody geometry = MeshedBody.of(SMALL, Optional.empty());
        Mesh mesh = geometry.meshes().forward();
        DenseMatrix currents =
                SimulatedProtocol.protocol(Settings.of(Map.of()), 8, 1).measurements();
        double[] conductivity = Vectors.of(mesh.nodeCount(), node -> 2 + mesh.coordinate(node, 0));
        double[] admittances = Vectors.of(8, l -> 5 + l);
        DenseMatrix voltages = new CemSystem(mesh, geometry.tags(), Protocol.Drive.CURRENT)
                .solve(conductivity, admittances, currents)
                .answers();
        DenseMatrix back = new CemSystem(mesh, geometry.tags(), Protocol.Drive.VOLTAGE)
                .solve(conductivity, admittances, voltages.transpose())
                .answers();
        assertThat(back.transpose().values()).containsExactly(currents.values(), within(1e-10));
    }

    @Test
    void aBarBetweenTwoPlatesObeysOhmsLaw() {
        Experiment experiment = new CemModel()
                .prepare(SampleSetup.of(Map.of(
                        "model.shape",
                        "rectangle",
                        "model.size",
                        List.of(3, 0.5),
                        "model.height",
                        0.2,
                        "electrodes.angles",
                        List.of(0, 180),
                        "electrodes.width",
                        0.5,
                        "electrodes.impedance",
                        0.03,
                        "protocol.count",
                        1,
                        "protocol.amplitude",
                        2)));
        assertThat(readings(experiment, point -> 4)[0]).isCloseTo(2 * (3 / 4.0 + 2 * 0.03) / (0.5 * 0.2), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "disc, current, each, adjacent, adjacent",
        "disc, current, common, trigonometric, single",
        "disc, voltage, each, single, single",
        "disc, current, none, opposite, skip-2",
        "cylinder, current, each, adjacent, adjacent",
        "cylinder, voltage, common, trigonometric, single"
    })
    void derivativesAreExact(String shape, String drive, String fit, String excitation, String measurement) {
        Experiment experiment = new CemModel()
                .prepare(SMALL.with("model.shape", shape)
                        .with("protocol.drive", drive)
                        .with("electrodes.fit", fit)
                        .with("model.height", 0.3)
                        .with("protocol.excitation", excitation)
                        .with("protocol.measurement", measurement));
        Mesh mesh = experiment.discretization().forward();
        int size = mesh.nodeCount() + experiment.scalars().size();
        Random random = new Random(2);
        double[] point = random.doubles(size, 0.5, 1.5).toArray();
        double[] v = random.doubles(size, -1, 1).toArray();
        Simulator simulator = experiment.on(mesh);
        Solution solution = simulator.solve(point);
        double[] change = solution.times(v);
        DoubleUnaryOperator remainder = h -> difference(
                simulator.solve(Vectors.plusScaled(point, h, v)).response(),
                Vectors.plusScaled(solution.response(), h, change));
        double[] w = random.doubles(change.length).toArray();

        assertThat(Math.log10(remainder.applyAsDouble(1e-2) / remainder.applyAsDouble(1e-3)))
                .isCloseTo(2, within(0.02));
        assertThat(Vectors.dot(solution.transposeTimes(w), v))
                .isCloseTo(Vectors.dot(w, change), withinPercentage(1e-7));
        assertThat(difference(
                        solution.jacobian(SparseMatrix.identity(size))
                                .orElseThrow()
                                .times(v),
                        change))
                .isLessThan(1e-10);
    }

    @Test
    void aFewScatteredReadingsEqualThoseOfTheWholeProtocol() {
        Experiment whole = new CemModel()
                .prepare(SMALL.with("protocol.excitation", "skip-2").with("protocol.measurement", "trigonometric"));
        double[] all = readings(whole, point -> 2 + point[1]);
        EitData data = (EitData) whole.asDataSet(all).orElseThrow();
        Protocol few = new Protocol(
                Protocol.Drive.CURRENT,
                data.protocol().excitations(),
                data.protocol().measurements(),
                new int[] {0, 5, 7},
                new int[] {0, 3, 6});
        double[] expected = {all[0], all[5 * 7 + 3], all[7 * 7 + 6]};
        Experiment scattered =
                new CemModel().prepare(SMALL.withData(new EitData("test", "few", few, expected, Map.of())));

        assertThat(scattered.readout().orElseThrow().columns()).isEqualTo(3);
        assertThat(readings(scattered, point -> 2 + point[1])).containsExactly(expected, within(1e-13));
    }

    @Test
    void redundantReadingsRevealTheirNoise() {
        SampleSetup setup = SMALL.with("electrodes.count", 16).with("data.model_error", 0);
        Experiment experiment = new CemModel().prepare(setup);
        double[] exact = readings(experiment, point -> 1);
        double rms = Vectors.norm(exact) / 16;
        Random random = new Random(4);
        double[] deviations =
                Vectors.of(exact.length, i -> (i % 16 == 5 ? 0.04 : 0.004) * Math.hypot(exact[i], 0.3 * rms));
        DataSet noisy = experiment
                .asDataSet(Vectors.of(exact.length, i -> exact[i] + deviations[i] * random.nextGaussian()))
                .orElseThrow();

        double[] found = new CemModel()
                .prepare(setup.withData(noisy))
                .observe(noisy)
                .errors()
                .orElseThrow();
        // Each channel has only eight readings to spare, so its own estimate is rough.
        double[] ratios = Vectors.of(16, channel -> found[channel] / deviations[channel]);
        assertThat(Arrays.stream(ratios).sorted().toArray()[8]).isBetween(0.7, 1.5);
        assertThat(ratios[5]).isBetween(0.5, 1.5);
    }

    @Test
    void refusesOverlappingElectrodesAndReversedReadings() {
        assertThatThrownBy(() -> new CemModel().prepare(SMALL.with("electrodes.width", 0.8)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("electrodes.width", "electrodes 1 and 2 overlap");
        Experiment experiment = new CemModel().prepare(SMALL);
        DataSet reversed = experiment
                .asDataSet(Vectors.scaled(-1, readings(experiment, point -> 1)))
                .orElseThrow();
        assertThat(new CemModel()
                        .prepare(SMALL.withData(reversed))
                        .observe(reversed)
                        .values())
                .containsExactly(readings(experiment, point -> 1), within(1e-12));
    }
}
