package org.calderon.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {
    private static final Mesh TETRAHEDRON = new Mesh(
            3,
            new double[] {0, 0, 0, 0, 2, 0, 1, 0, 0, 0, 0, 3},
            new int[] {0, 1, 2, 3},
            new int[] {2, 1, 0},
            new int[] {4});

    @Test
    void measuresATetrahedronOfEitherOrientation() {
        CellGeometry geometry = CellGeometry.of(TETRAHEDRON);
        assertThat(geometry.volumes()).containsExactly(1);
        assertThat(geometry.centroids()).containsExactly(0.25, 0.5, 0.75);
        assertThat(geometry.diameter(0)).isEqualTo(Math.sqrt(13));
        assertThat(geometry.gradients())
                .containsExactly(new double[] {-1, -0.5, -1.0 / 3, 0, 0.5, 0, 1, 0, 0, 0, 0, 1.0 / 3}, within(1e-15));
        assertThat(Box.of(TETRAHEDRON).max()).containsExactly(1, 2, 3);
    }

    @Test
    void facesKnowTheirTagsAndOutwardNormals() {
        Faces faces = Faces.of(TETRAHEDRON);
        int base = faces.find(1, 0, 2);
        assertThat(faces.faceOf(0, 3)).isEqualTo(base);
        assertThat(faces.tag(base)).isEqualTo(4);
        assertThat(faces.measure(base)).isEqualTo(1);
        assertThat(faces.normal(base)).containsExactly(new double[] {0, 0, -1}, within(1e-15));
    }

    @Test
    void gridsHaveTheFacesThatCountingGives() {
        Mesh rectangle = StructuredMesh.box(new double[] {-1, 0}, new double[] {2, 2}, new int[] {4, 3});
        MeshChecks.assertFills(rectangle, 6, 10);
        assertThat(Faces.of(rectangle).count()).isEqualTo(4 * 4 + 5 * 3 + 12);
        MeshChecks.assertFills(StructuredMesh.box(new double[3], new double[] {1, 2, 3}, new int[] {2, 3, 2}), 6, 22);
    }

    @Test
    void refusesFlatCellsAndStrayFacets() {
        double[] x = {0, 0, 1, 0, 2, 0, 0, 1};
        assertThatThrownBy(() -> CellGeometry.of(new Mesh(2, x, new int[] {0, 1, 2}, new int[0], new int[0])))
                .hasMessageContaining("no area");
        assertThatThrownBy(() -> Faces.of(new Mesh(2, x, new int[] {0, 1, 3}, new int[] {0, 2}, new int[] {1})))
                .hasMessageContaining("not a face");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void interpolationReproducesLinearFieldsAndKnowsTheOutside(int d) {
        Mesh mesh = StructuredMesh.box(
                new double[d], Vectors.filled(d, 1), IntStream.range(4, 4 + d).toArray());
        PointLocator locator = new PointLocator(mesh);
        double[] points = new Random(1).doubles(100L * d).toArray();
        double[] field =
                Vectors.of(mesh.nodeCount(), node -> mesh.coordinate(node, 0) - 2 * mesh.coordinate(node, d - 1));
        assertThat(locator.interpolation(points).times(field))
                .containsExactly(Vectors.of(100, k -> points[k * d] - 2 * points[k * d + d - 1]), within(1e-13));
        assertThat(locator.cellAt(Vectors.filled(d, 1))).isNotNegative();
        assertThat(locator.cellAt(Vectors.filled(d, 1.001))).isEqualTo(-1);
        int nearest = locator.nearestCell(Vectors.filled(d, -3));
        assertThat(IntStream.rangeClosed(0, d).map(corner -> mesh.cellNode(nearest, corner)))
                .contains(0);
    }
}
