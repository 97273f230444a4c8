package org.calderon.internal.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.calderon.api.model.Field;
import org.calderon.internal.study.Entry;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.junit.jupiter.api.Test;

class PhantomTest {
    private static final Field FIELD = new Field("c", "", 1, 0, 10);

    private static Phantom of(Object background, List<Map<String, Object>> shapes) {
        return new Phantom(
                Map.of(
                        "c",
                        new Entry(background, "line 1", Path.of("")),
                        "shapes",
                        new Entry(shapes, "line 2", Path.of(""))),
                List.of(FIELD),
                List.of("x", "y"));
    }

    @Test
    void laterShapesLieOnTop() {
        Phantom phantom = of(
                "1 + x",
                List.of(
                        Map.of("shape", "box", "center", List.of(0, 0), "size", List.of(2, 1), "c", 5),
                        Map.of("shape", "capsule", "from", List.of(0, 0), "to", List.of(0, 2), "radius", 0.1, "c", 7),
                        Map.of(
                                "shape",
                                "polygon",
                                "vertices",
                                List.of(List.of(3, 0), List.of(4, 0), List.of(3, 1)),
                                "c",
                                9)));
        double[][] points = {{0.9, 0.4}, {0.9, 0.6}, {0.05, 0}, {0, 2.05}, {3.4, 0.4}, {3.5, 0.6}};
        assertThat(Vectors.of(points.length, k -> phantom.value(FIELD, points[k])))
                .containsExactly(5, 1.9, 7, 7, 9, 4.5);
    }

    @Test
    void theErrorIsARelativeL2Norm() {
        Mesh mesh = StructuredMesh.box(new double[2], new double[] {1, 1}, new int[] {3, 3});
        assertThat(of("1 + x", List.of()).relativeError(FIELD, mesh, Vectors.filled(mesh.nodeCount(), 1)))
                .isCloseTo(Math.sqrt(1.0 / 7), within(1e-12));
    }

    @Test
    void aMisspeltShapeIsNamed() {
        assertThatThrownBy(() -> of(1, List.of(Map.of("shape", "disk", "c", 2))))
                .hasMessageContainingAll("line 2, shape 1", "Did you mean disc?");
    }
}
