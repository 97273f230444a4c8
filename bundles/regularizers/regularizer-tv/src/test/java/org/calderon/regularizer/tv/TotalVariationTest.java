package org.calderon.regularizer.tv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.calderon.api.Settings;
import org.calderon.api.inverse.FieldSpace;
import org.calderon.api.inverse.Penalty;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TotalVariationTest {

    private static Penalty on(Mesh mesh, double smoothing) {
        return new TotalVariation()
                .on(new FieldSpace(mesh, new double[mesh.nodeCount()], 1), Settings.of(Map.of("smoothing", smoothing)));
    }

    private static Mesh cube(int dimension) {
        return StructuredMesh.box(
                new double[dimension],
                Vectors.filled(dimension, 2),
                IntStream.generate(() -> 4).limit(dimension).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aStepCostsItsHeightTimesItsArea(int dimension) {
        Mesh mesh = cube(dimension);
        double[] step = Vectors.of(mesh.nodeCount(), node -> mesh.coordinate(node, 0) > 0.9 ? 3 : 0);
        assertThat(on(mesh, 1e-8).value(step)).isCloseTo(3 * Math.pow(2, dimension - 1), within(1e-6));
        assertThat(on(mesh, 1).split(step).orElseThrow().value())
                .isCloseTo(3 * Math.pow(2, dimension - 1), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theCurvatureEndsAsTheHessian(int dimension) {
        Mesh mesh = cube(dimension);
        Random random = new Random(1);
        double[] u = random.doubles(mesh.nodeCount()).toArray();
        double[] v = random.doubles(mesh.nodeCount()).toArray();
        Penalty penalty = on(mesh, 2);
        double[] change = Vectors.scaled(
                0.5e6,
                Vectors.minus(
                        penalty.gradient(Vectors.plusScaled(u, 1e-6, v)),
                        penalty.gradient(Vectors.plusScaled(u, -1e-6, v))));

        assertThat(Vectors.dot(v, penalty.curvature(u).orElseThrow().times(v)))
                .isGreaterThan(1.1 * Vectors.dot(v, change));
        assertThat(penalty.curvature(u).orElseThrow().times(v)).containsExactly(change, within(1e-7));
    }
}
