package org.calderon.regularizer.multiwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.calderon.api.Settings;
import org.calderon.api.inverse.FieldSpace;
import org.calderon.api.inverse.Penalty;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.junit.jupiter.api.Test;

class MultiWellTest {
    private final Mesh mesh = StructuredMesh.box(new double[2], new double[] {1, 1}, new int[] {24, 24});
    private final Penalty penalty = new MultiWell()
            .on(new FieldSpace(mesh, Vectors.filled(mesh.nodeCount(), 2), 1), Settings.of(Map.of("area", 1)));

    private double[] disc(double x, double height) {
        return Vectors.of(
                mesh.nodeCount(),
                node -> 2
                        + (Math.hypot(mesh.coordinate(node, 0) - x, mesh.coordinate(node, 1) - 0.5) < 0.25
                                ? height
                                : 0));
    }

    @Test
    void theGradientsAreThoseOfTheValues() {
        Random random = new Random(1);
        double[] u = random.doubles(mesh.nodeCount(), -1, 5).toArray();
        double[] v = random.doubles(mesh.nodeCount(), -1, 1).toArray();
        for (Penalty each : List.of(penalty, penalty.relaxations().get(0))) {
            double slope =
                    (each.value(Vectors.plusScaled(u, 1e-6, v)) - each.value(Vectors.plusScaled(u, -1e-6, v))) / 2e-6;
            assertThat(Vectors.dot(each.gradient(u), v)).isCloseTo(slope, withinPercentage(1e-4));
        }
    }

    @Test
    void theBackgroundIsFreeAndAHighContrastCostsLittleMore() {
        assertThat(penalty.value(disc(0.5, 0))).isCloseTo(0, within(1e-12));
        assertThat(penalty.value(disc(0.5, 6)))
                .isCloseTo(penalty.value(disc(0.5, -6)), within(1e-12))
                .isLessThan(1.4 * penalty.value(disc(0.5, 3)));
    }
}
