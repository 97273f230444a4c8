package org.calderon.model.neumann;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.Simulator;
import org.calderon.api.model.Solution;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Mesh;
import org.calderon.survey.Campaign;
import org.calderon.survey.Site;
import org.calderon.survey.Terrain;
import org.calderon.testing.LongTests;
import org.calderon.testing.samples.SampleSetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NeumannTest {
    private static final int[] DIPOLES = {0, 1, 2, 3, 0, 1, 4, 5, 0, 3, 1, 2, 1, 5, 2, 4, 2, 3, 4, 5};

    /** A ridge along y whose flanks fall at 45° as far as any mesh reaches. */
    private static final Terrain RIDGE = new Terrain() {
        @Override
        public double heightAt(double x, double y) {
            return -Math.abs(x);
        }

        @Override
        public double[] bends() {
            return new double[] {0};
        }

        @Override
        public boolean isFlat() {
            return false;
        }
    };

    private static Campaign on(Terrain terrain, double... depths) {
        return new Campaign(
                new Site(
                        IntStream.range(0, 6)
                                .mapToObj(e -> new double[] {
                                    e - 2, terrain.heightAt(e - 2, 0) - (depths.length > 0 ? depths[e] : 0)
                                })
                                .toList(),
                        terrain),
                DIPOLES,
                Optional.empty());
    }

    private static SampleSetup in(double dimension) {
        return SampleSetup.of(Map.of("model.dimension", dimension));
    }

    /** The readings of uniform ground, where each source has the given images, itself among them. */
    private static double[] byImages(
            Campaign campaign, Function<double[], List<double[]>> images, DoubleUnaryOperator green) {
        List<double[]> at = campaign.site().electrodes();
        ToDoubleBiFunction<Integer, Integer> potential = (a, m) -> images.apply(at.get(DIPOLES[a])).stream()
                .mapToDouble(image -> green.applyAsDouble(Vectors.norm(Vectors.minus(image, at.get(DIPOLES[m])))))
                .sum();
        return Vectors.of(
                5,
                i -> potential.applyAsDouble(4 * i, 4 * i + 2)
                        - potential.applyAsDouble(4 * i, 4 * i + 3)
                        - potential.applyAsDouble(4 * i + 1, 4 * i + 2)
                        + potential.applyAsDouble(4 * i + 1, 4 * i + 3));
    }

    private static void assertClose(double[] actual, double[] expected, double tolerance) {
        assertThat(Vectors.of(actual.length, i -> actual[i] / expected[i]))
                .containsExactly(Vectors.filled(actual.length, 1), within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.005", "2.5, 0.005", "3, 0.02"})
    void aRightAngledRidgeGivesThePotentialOfFourImages(double dimension, double tolerance) {
        assumeTrue(dimension < 3 || LongTests.enabled());
        Campaign campaign = on(RIDGE);
        double[] exact = byImages(
                campaign,
                p -> List.of(p, new double[] {p[1], p[0]}, new double[] {-p[1], -p[0]}, new double[] {-p[0], -p[1]}),
                r -> dimension == 2 ? -Math.log(r) / (2 * Math.PI) : 1 / (4 * Math.PI * r));
        assertClose(
                AccuracyTest.resistances(in(dimension).with("mesh.contacts", 0), campaign, point -> 1),
                exact,
                tolerance);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 3})
    void buriedElectrodesSeeTheirMirrorImages(double dimension) {
        Campaign campaign = on(Terrain.flat(0), 0, 1.3, 0.4, 0, 2.1, 0.9);
        assertClose(
                AccuracyTest.resistances(in(dimension), campaign, point -> 1),
                byImages(campaign, p -> List.of(p, new double[] {p[0], -p[1]}), r -> 1 / (4 * Math.PI * r)),
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 2.5})
    void shortStakesReadAlmostAsPointsDo(double dimension) {
        Campaign campaign = on(Terrain.flat(0));
        assertClose(
                AccuracyTest.resistances(in(dimension).with("model.stake_length", 0.04), campaign, point -> 1),
                AccuracyTest.resistances(in(dimension), campaign, point -> 1),
                0.01);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.3, 2, conductivity", "2.5, 0, 2, resistivity", "3, 0, 1, resistivity"})
    void derivativesAreExact(double dimension, double stake, int order, String field) {
        Experiment experiment = new NeumannExperiment(
                in(dimension)
                        .with("model.stake_length", stake)
                        .with("mesh.order", order)
                        .with("model.field", field)
                        .with("model.exterior", 1)
                        .with("mesh.size", 2),
                on(RIDGE));
        Mesh mesh = experiment.discretization().forward();
        Random random = new Random(1);
        double[] point = random.doubles(mesh.nodeCount(), 0.5, 2).toArray();
        double[] v = random.doubles(mesh.nodeCount(), -1, 1).toArray();
        double[] w = random.doubles(5).toArray();
        Simulator simulator = experiment.on(mesh);
        Solution solution = simulator.solve(point);
        double[] change = solution.times(v);
        DoubleUnaryOperator remainder = h -> Vectors.norm(Vectors.minus(
                simulator.solve(Vectors.plusScaled(point, h, v)).response(),
                Vectors.plusScaled(solution.response(), h, change)));

        assertThat(Math.log10(remainder.applyAsDouble(1e-2) / remainder.applyAsDouble(1e-3)))
                .isCloseTo(2, within(0.03));
        assertThat(Vectors.dot(solution.transposeTimes(w), v))
                .isCloseTo(Vectors.dot(w, change), withinPercentage(1e-6));
        assertClose(
                solution.jacobian(SparseMatrix.identity(v.length)).orElseThrow().times(v), change, 1e-8);
    }

    @Test
    void indicatorsVanishInUniformGroundAndPeakAtABody() {
        Experiment experiment = new NeumannExperiment(in(2.5), on(Terrain.flat(0)));
        Mesh mesh = experiment.discretization().forward();
        Function<Double, double[]> indicators = body -> experiment
                .on(mesh)
                .solve(Vectors.of(
                        mesh.nodeCount(),
                        node -> Math.hypot(mesh.coordinate(node, 0) - 0.5, mesh.coordinate(node, 1) + 0.8) < 0.5
                                ? body
                                : 1))
                .indicators(new double[5])
                .orElseThrow();
        double[] squares = indicators.apply(10.0);
        int worst = IntStream.range(0, squares.length)
                .boxed()
                .max(Comparator.comparingDouble(cell -> squares[cell]))
                .orElseThrow();
        double[] centroids = CellGeometry.of(mesh).centroids();

        assertThat(Vectors.max(indicators.apply(1.0))).isLessThan(1e-12 * squares[worst]);
        assertThat(Math.hypot(centroids[2 * worst] - 0.5, centroids[2 * worst + 1] + 0.8))
                .isLessThan(1);
    }

    @Test
    void theBesselFunctionMatchesItsTables() {
        assertThat(BesselK.value(Math.log(0.1))).isCloseTo(2.4270690247, within(1e-8));
        assertThat(BesselK.value(Math.log(2))).isCloseTo(0.1138938727, within(1e-8));
        assertThat(BesselK.slope(0)).isCloseTo(-0.6019072302, within(1e-6));
    }
}
