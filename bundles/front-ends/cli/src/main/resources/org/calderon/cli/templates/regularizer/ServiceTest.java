package org.example.regularizer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.calderon.api.Settings;
import org.calderon.api.inverse.FieldSpace;
import org.calderon.api.inverse.Penalty;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.junit.jupiter.api.Test;

class __Class__Test {
    private final Mesh square = StructuredMesh.box(new double[] {0, 0}, new double[] {1, 1}, new int[] {4, 4});
    private final int nodes = square.nodeCount();
    private final Penalty penalty =
            new __Class__().on(new FieldSpace(square, new double[nodes], 1), Settings.of(Map.of()));

    @Test
    void aFlatFieldCostsNothingAndARampDoes() {
        assertEquals(0, penalty.value(Vectors.filled(nodes, 3)), 1e-12);
        assertTrue(penalty.value(Vectors.of(nodes, node -> square.coordinate(node, 0))) > 0);
    }

    @Test
    void theGradientIsTheDerivativeOfTheValue() {
        double[] u = Vectors.of(nodes, Math::sin);
        double[] v = Vectors.of(nodes, Math::sqrt);
        double h = 1e-6;
        double rise = penalty.value(Vectors.plusScaled(u, h, v)) - penalty.value(Vectors.plusScaled(u, -h, v));
        assertEquals(rise / (2 * h), Vectors.dot(penalty.gradient(u), v), 1e-6);
    }
}
