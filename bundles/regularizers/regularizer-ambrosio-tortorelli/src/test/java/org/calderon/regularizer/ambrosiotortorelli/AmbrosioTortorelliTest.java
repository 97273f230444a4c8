package org.calderon.regularizer.ambrosiotortorelli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Settings;
import org.calderon.api.inverse.FieldSpace;
import org.calderon.api.inverse.Penalty;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmbrosioTortorelliTest {

    private static Penalty on(Mesh mesh, double scale, Map<String, ?> settings) {
        return new AmbrosioTortorelli()
                .on(new FieldSpace(mesh, new double[mesh.nodeCount()], scale), Settings.of(settings));
    }

    /** A cube cut into slabs along x. */
    private static Mesh cube(int dimension, double side, int slabs) {
        return StructuredMesh.box(
                new double[dimension],
                Vectors.filled(dimension, side),
                IntStream.range(0, dimension).map(axis -> axis == 0 ? slabs : 2).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aJumpCostsAlphaTimesItsAreaWhateverItsHeight(int dimension) {
        Mesh mesh = cube(dimension, 2, 1000);
        Penalty penalty = on(mesh, 1, Map.of("lambda", 0.15, "alpha", 3, "residual", 0));
        for (double height : new double[] {10, 1000}) {
            double[] step = Vectors.of(mesh.nodeCount(), node -> mesh.coordinate(node, 0) > 1.001 ? height : 0);
            assertThat(penalty.value(step) / (3 * Math.pow(2, dimension - 1))).isCloseTo(1, within(0.015));
            // The best profile is 1 − exp(−distance·α/2λ).
            assertThat(penalty.auxiliaryFields(step).get("edges"))
                    .containsExactly(
                            Vectors.of(
                                    mesh.nodeCount(),
                                    node -> 1 - Math.exp(-10 * Math.abs(mesh.coordinate(node, 0) - 1.001))),
                            within(0.015));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aRampAtTheThresholdHalvesTheEdgeFieldInAnyUnits(int dimension) {
        Mesh mesh = cube(dimension, 50, 4);
        double slope = 3 * 1e-3 / 50;
        double[] ramp = Vectors.of(mesh.nodeCount(), node -> slope * mesh.coordinate(node, 1));
        Penalty penalty = on(mesh, 1e-3, Map.of("threshold", 3, "residual", 0));
        assertThat(penalty.auxiliaryFields(ramp).get("edges"))
                .containsExactly(Vectors.filled(ramp.length, 0.5), within(1e-10));
        assertThat(penalty.value(ramp) / (slope * slope * Math.pow(50, dimension)))
                .isCloseTo(0.5, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theGradientIsExactAndTheQuadraticModelLiesAbove(int dimension) {
        Mesh mesh = cube(dimension, 2, 5);
        Random random = new Random(1);
        double[] u = random.doubles(mesh.nodeCount()).toArray();
        double[] v = random.doubles(mesh.nodeCount(), -1, 1).toArray();
        Penalty penalty = on(mesh, 1, Map.of("width", 0.1));
        double slope = Vectors.dot(penalty.gradient(u), v);
        double difference =
                penalty.value(Vectors.plusScaled(u, 1e-6, v)) - penalty.value(Vectors.plusScaled(u, -1e-6, v));
        assertThat(difference / 2e-6).isCloseTo(slope, within(1e-7));
        double bend = Vectors.dot(v, penalty.curvature(u).orElseThrow().times(v));
        assertThat(penalty.value(Vectors.plus(u, v))).isLessThan(penalty.value(u) + slope + 0.5 * bend);
    }

    @Test
    void thePathLeadsFromTotalVariationToTheFunctionalItself() {
        Mesh mesh = cube(2, 1, 4);
        double[] ramp = Vectors.of(mesh.nodeCount(), node -> 4 * mesh.coordinate(node, 0));
        Penalty penalty = on(mesh, 1, Map.of("threshold", 3, "residual", 0, "path", List.of(1, 0, -2)));
        assertThat(penalty.relaxations().stream()
                        .mapToDouble(stage -> stage.value(ramp))
                        .toArray())
                .containsExactly(
                        new double[] {2 * 3 * (5 - 3), 9 * Math.log(25.0 / 9), penalty.value(ramp)}, within(1e-10));
        for (Penalty stage : penalty.relaxations()) {
            double difference =
                    stage.value(Vectors.scaled(1 + 1e-6, ramp)) - stage.value(Vectors.scaled(1 - 1e-6, ramp));
            assertThat(Vectors.dot(stage.gradient(ramp), ramp)).isCloseTo(difference / 2e-6, within(1e-7));
        }
    }

    @Test
    void lambdaNeedsAlpha() {
        assertThatThrownBy(() -> on(cube(2, 1, 2), 1, Map.of("lambda", 1e-3)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("alpha");
    }
}
