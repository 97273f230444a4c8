package org.calderon.internal.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InclusionsTest {

    private static Mesh cube(int dimension, int divisions) {
        return StructuredMesh.box(
                Vectors.filled(dimension, -1),
                Vectors.filled(dimension, 1),
                IntStream.generate(() -> divisions).limit(dimension).toArray());
    }

    /** A bell that has half its height at the radius. */
    private static double bell(double[] point, double x, double y, double radius) {
        double[] centre = Arrays.copyOf(new double[] {x, y}, point.length);
        return Math.pow(0.5, Math.pow(Vectors.norm(Vectors.minus(point, centre)) / radius, 4));
    }

    private static List<Inclusion> find(Mesh mesh, double background, ToDoubleFunction<double[]> field) {
        return Inclusions.of(
                mesh,
                Vectors.of(mesh.nodeCount(), node -> field.applyAsDouble(mesh.point(node))),
                Vectors.filled(mesh.nodeCount(), background),
                ObjectEdge.HALF_MAXIMUM);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aBellHasTheCentreAndSizeOfItsHalfMaximumBall(int dimension) {
        List<Inclusion> found = find(cube(dimension, 30), 0, p -> -7 * bell(p, 0.21, -0.13, 0.45));
        assertThat(found).hasSize(1);
        assertThat(found.get(0).contrast()).isNegative();
        assertThat(found.get(0).extent().centre())
                .containsExactly(Arrays.copyOf(new double[] {0.21, -0.13}, dimension), within(2e-3));
        double ball = Math.PI * Math.pow(0.45, dimension) * (dimension == 3 ? 4.0 / 3 : 1);
        assertThat(found.get(0).extent().size() / ball).isCloseTo(1, within(0.02));
    }

    @Test
    void anInsulatorHidesNoConductorButRingingAndSpecksAreLeftOut() {
        List<Inclusion> found = find(
                cube(2, 80),
                0.8,
                p -> Math.exp(-9 * bell(p, 0.5, 0.5, 0.2)
                        + bell(p, -0.5, 0.5, 0.2)
                        + 0.2 * bell(p, 0.5, -0.5, 0.3)
                        + 3 * bell(p, -0.5, -0.5, 0.02)));
        assertThat(found).hasSize(2);
        assertThat(found.get(0).extent().centre()).containsExactly(new double[] {0.5, 0.5}, within(0.01));
        assertThat(found.get(1).extent().centre()).containsExactly(new double[] {-0.5, 0.5}, within(0.01));
    }

    @Test
    void aSpikeDoesNotStandForThePlateauBeneathIt() {
        List<Inclusion> found = find(cube(2, 80), 0, p -> bell(p, 0, 0, 0.4) + 3 * bell(p, 0.2, 0, 0.02));
        assertThat(found).hasSize(1);
        assertThat(found.get(0).extent().size()).isCloseTo(Math.PI * 0.16, within(0.01));
    }

    private static List<Inclusion> byStrength(ToDoubleFunction<double[]> logarithm) {
        Mesh mesh = cube(2, 80);
        double[] values = Vectors.of(mesh.nodeCount(), node -> Math.exp(logarithm.applyAsDouble(mesh.point(node))));
        return Inclusions.of(mesh, values, Vectors.filled(mesh.nodeCount(), 1), ObjectEdge.STRENGTH);
    }

    @Test
    void byStrengthAnObjectKeepsItsAreaHoweverItIsBlurred() {
        double sharp =
                byStrength(p -> -1.2 * bell(p, 0, 0, 0.2)).get(0).extent().size();
        double blurred = byStrength(p -> -0.6 * bell(p, 0, 0, 0.2 * Math.sqrt(2)))
                .get(0)
                .extent()
                .size();
        assertThat(blurred / sharp).isCloseTo(1, within(0.2));
    }

    @Test
    void byStrengthNeighboursArePartedAtTheirSaddle() {
        List<Inclusion> found = byStrength(p -> 2 * bell(p, -0.23, 0, 0.2) + 2 * bell(p, 0.23, 0, 0.2));
        assertThat(found).hasSize(2);
        assertThat(found.get(0).extent().centre()[0] * found.get(1).extent().centre()[0])
                .isNegative();
    }

    @Test
    void byStrengthAWeakBlurOfTheOtherSignIsAGhostOnlyBesideAStrongObject() {
        assertThat(byStrength(p -> -4 * bell(p, -0.5, -0.5, 0.3) + 0.8 * bell(p, 0.05, -0.5, 0.15)))
                .hasSize(1);
        assertThat(byStrength(p -> -4 * bell(p, -0.5, -0.5, 0.3) + 0.8 * bell(p, 0.6, 0.6, 0.15)))
                .hasSize(2);
    }

    @Test
    void aNearlyUniformBodyHasNoneEvenIfTheFirstGuessWasOff() {
        assertThat(find(cube(2, 20), 2, p -> 3 + 0.1 * bell(p, 0, 0, 0.3))).isEmpty();
    }
}
