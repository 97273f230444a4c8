package org.calderon.timedomain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Box;
import org.calderon.mesh.Mesh;
import org.calderon.testing.samples.SampleSetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvergenceTest {
    private static final Equation SCALAR = new Equation("c", false, OptionalInt.empty());

    /** A plane wave from the top of a narrow strip, whose normal derivative there is that of {@link #pulse}. */
    private static SampleSetup strip(int dimension, double spacing) {
        return SampleSetup.of(Map.of(
                "mesh.outer",
                dimension == 2 ? List.of(0, 0, 0.25, 4) : List.of(0, 0, 0, 0.25, 0.25, 4),
                "mesh.spacing",
                spacing,
                "source.waveform",
                "-2 * (t - 1.5) / 0.16 * exp(-(t - 1.5)^2 / 0.16)",
                "source.frequency",
                0.8,
                "receivers.positions",
                dimension == 2 ? List.of(0, 3.5, 0.25, 1.5) : List.of(0, 0, 3.5, 0.25, 0, 1.5),
                "time.duration",
                9));
    }

    private static double pulse(double t) {
        return Math.exp(-Math.pow(t - 1.5, 2) / 0.16);
    }

    private static double error(SampleSetup setup, ToDoubleFunction<double[]> c, DoubleBinaryOperator exact) {
        WaveExperiment experiment = new WaveExperiment(setup, SCALAR);
        Mesh mesh = experiment.discretization().forward();
        double[] traces = experiment
                .on(mesh)
                .simulate(Vectors.of(mesh.nodeCount(), node -> c.applyAsDouble(mesh.point(node))), List.of(c))
                .response();
        double[] times = experiment.layout().times();
        double[] expected = Vectors.of(
                traces.length, i -> exact.applyAsDouble(i < times.length ? 0.5 : 2.5, times[i % times.length]));
        return Vectors.norm(Vectors.minus(traces, expected)) / Vectors.norm(expected);
    }

    private static void assertSecondOrder(String name, DoubleUnaryOperator errorAt, double spacing) {
        double coarse = errorAt.applyAsDouble(spacing);
        double fine = errorAt.applyAsDouble(spacing / 2);
        double order = Math.log(coarse / fine) / Math.log(2);
        System.out.printf(Locale.ROOT, "%s: error %.2e, order %.2f%n", name, fine, order);
        assertThat(order).isBetween(1.85, 2.15);
    }

    /** The layer lies from depth 1 to 2 and has c = 4. Each pass through it takes 2, and each inner reflection gives 1/3. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aLayerReflectsAndTransmits(int dimension) {
        DoubleBinaryOperator exact = (depth, t) -> (depth < 1 ? pulse(t - depth) - pulse(t - 2 + depth) / 3 : 0)
                + IntStream.range(0, 5)
                        .mapToDouble(k -> 8.0
                                / 9
                                * Math.pow(1.0 / 9, k)
                                * (depth < 1 ? pulse(t - 6 - 4 * k + depth) / 3 : pulse(t - 1 - 4 * k - depth)))
                        .sum();
        assertSecondOrder(
                "Layer in " + dimension + "D",
                spacing -> error(
                        strip(dimension, spacing),
                        point -> point[dimension - 1] > 2 && point[dimension - 1] < 3 ? 4 : 1,
                        exact),
                1.0 / 32);
    }

    /** With k² = s² + σs, the transform is 2s/(s + k)·exp(−k·depth) times the pulse's, until the far end echoes. */
    @Test
    void aPlaneWaveIsDamped() {
        DoubleBinaryOperator exact = (depth, t) -> IntStream.rangeClosed(-600, 600)
                        .mapToDouble(j -> {
                            Complex s = new Complex(0.5, 0.05 * j);
                            Complex k = s.multiply(s.add(0.7)).sqrt();
                            return s.multiply(2)
                                    .divide(s.add(k))
                                    .multiply(s.multiply(s)
                                            .multiply(0.04)
                                            .add(s.multiply(t - 1.5))
                                            .subtract(k.multiply(depth))
                                            .exp())
                                    .getReal();
                        })
                        .sum()
                * 0.05
                * 0.4
                * Math.sqrt(Math.PI)
                / (2 * Math.PI);
        assertSecondOrder(
                "Damped plane wave",
                spacing -> error(
                        strip(2, spacing).with("medium.conductivity", 0.7).with("time.duration", 5), point -> 1, exact),
                1.0 / 32);
    }

    /** E = t³(1, 2)·φ(x) is put into the equation, and what remains is given to the scheme as a load. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aManufacturedMaxwellSolutionIsRecovered(int dimension) {
        ToDoubleFunction<double[]> permittivity = x -> 1
                + 2
                        * Arrays.stream(x)
                                .map(v -> Math.pow(Math.sin(Math.PI * v), 4))
                                .reduce(1, (a, b) -> a * b);
        ToDoubleFunction<double[]> shape =
                x -> Arrays.stream(x).map(v -> Math.cos(Math.PI * v)).reduce(1, (a, b) -> a * b);
        ToDoubleFunction<double[]> scattered = x -> (permittivity.applyAsDouble(x) - 1) * shape.applyAsDouble(x);
        assertSecondOrder(
                "Maxwell in " + dimension + "D",
                spacing -> {
                    Box box = new Box(new double[dimension], Vectors.filled(dimension, 1));
                    Mesh mesh = HybridDiscretization.structured(box, spacing);
                    HybridDiscretization hybrid = new HybridDiscretization(mesh, box, box);
                    int size = hybrid.size();
                    double[] contrast = new double[size];
                    double[] volumes = hybrid.grid().volumes();
                    double[][] terms = new double[4][dimension * size];
                    for (int node = 0; node < mesh.nodeCount(); node++) {
                        double[] x = mesh.point(node);
                        contrast[hybrid.unknownOf()[node]] = permittivity.applyAsDouble(x) - 1;
                        for (int a = 0; a < dimension; a++) {
                            int i = a * size + hybrid.unknownOf()[node];
                            terms[0][i] = (a + 1) * shape.applyAsDouble(x);
                            terms[1][i] = 6 * permittivity.applyAsDouble(x) * terms[0][i];
                            terms[2][i] = 3 * 0.5 * terms[0][i];
                            terms[3][i] = dimension * Math.PI * Math.PI * terms[0][i];
                            for (int b = 0; b < dimension; b++) {
                                terms[3][i] -= (b + 1) * secondDerivative(scattered, x, a, b);
                            }
                        }
                    }
                    int steps = (int) Math.round(3 / spacing);
                    Stepper stepper = new Stepper(
                            hybrid,
                            Optional.of(hybrid.divergence()),
                            new Coefficients(
                                    Vectors.of(size, i -> volumes[i] * (1 + contrast[i])),
                                    Vectors.scaled(0.5, volumes),
                                    contrast),
                            new double[size],
                            1.0 / steps);
                    double[][] u = {Vectors.scaled(-Math.pow(steps, -3), terms[0]), new double[dimension * size]};
                    for (int n = 0; n < steps; n++) {
                        double t = (double) n / steps;
                        double[] now = u[(n + 1) % 2];
                        DivergenceTerm.Operand scaled = stepper.operand();
                        for (int slab = 0; slab < hybrid.slabs().count(); slab++) {
                            stepper.mirror(slab, now);
                            stepper.prepare(slab, contrast, now, scaled);
                        }
                        for (int slab = 0; slab < hybrid.slabs().count(); slab++) {
                            stepper.step(slab, scaled, u[n % 2], now, u[n % 2]);
                        }
                        Vectors.addScaled(
                                u[n % 2],
                                1,
                                Vectors.of(
                                        dimension * size,
                                        i -> stepper.response()[i % size]
                                                * volumes[i % size]
                                                * t
                                                * (terms[1][i] + t * (terms[2][i] + t * terms[3][i]))));
                    }
                    return Math.sqrt(Vectors.sum(Vectors.of(
                            dimension * size,
                            i -> volumes[i % size] * Math.pow(u[(steps + 1) % 2][i] - terms[0][i], 2))));
                },
                dimension == 2 ? 1.0 / 32 : 1.0 / 16);
    }

    private static double secondDerivative(ToDoubleFunction<double[]> f, double[] x, int a, int b) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            double[] moved = x.clone();
            moved[a] += corner % 2 == 0 ? 1e-4 : -1e-4;
            moved[b] += corner < 2 ? 1e-4 : -1e-4;
            sum += (corner == 0 || corner == 3 ? 1 : -1) * f.applyAsDouble(moved);
        }
        return sum / 4e-8;
    }
}
