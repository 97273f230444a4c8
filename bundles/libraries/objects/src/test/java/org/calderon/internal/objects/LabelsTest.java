package org.calderon.internal.objects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.junit.jupiter.api.Test;

class LabelsTest {
    private static final int SIDE = 40;
    private final Mesh mesh = StructuredMesh.box(new double[] {-1, -0.5}, new double[] {1, 0.5}, new int[] {80, 40});

    /** A resistive square at the upper left, and another square at the lower right. */
    private int[] labels(double other) {
        double[] values = Vectors.of(
                mesh.nodeCount(), node -> inside(node, -0.5, 0.2) ? 0.5 : inside(node, 0.5, -0.2) ? other : 2);
        return Labels.of(mesh, values, Optional.of(Vectors.filled(values.length, 2)), SIDE, ObjectEdge.HALF_MAXIMUM);
    }

    private boolean inside(int node, double x, double y) {
        return Math.max(Math.abs(mesh.coordinate(node, 0) - x), Math.abs(mesh.coordinate(node, 1) - y)) < 0.201;
    }

    @Test
    void eachObjectGetsItsClassWithTheTopRowFirst() {
        int[] labels = labels(9);
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                boolean low = row >= 12 && row < 20 && column >= 6 && column < 14;
                boolean high = row >= 20 && row < 28 && column >= 26 && column < 34;
                assertThat(labels[row * SIDE + column])
                        .as("row %d, column %d", row, column)
                        .isEqualTo(low ? 1 : high ? 2 : 0);
            }
        }
    }

    @Test
    void aFaintClassIsNotFound() {
        assertThat(labels(2.2)).contains(1).doesNotContain(2);
    }
}
