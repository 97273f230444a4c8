package org.calderon.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class OutlineTest {
    @Test
    void discsWrapRound() {
        Outline disc = Outline.disc(2);
        assertThat(disc.pointAt(-Math.PI)).containsExactly(new double[] {0, -2}, within(1e-15));
        assertThat(disc.arcNearest(new double[] {0, -9})).isCloseTo(3 * Math.PI, within(1e-14));
    }

    @Test
    void clockwisePolygonsAreMeasuredCounterClockwise() {
        Outline outline = Outline.polygon(new double[] {0, 0, 0, 2, 4, 2, 4, 0, 0, 0});
        assertThat(outline.corners()).containsExactly(0, 4, 6, 10);
        assertThat(outline.pointAt(17)).containsExactly(4, 1);
        assertThat(outline.arcNearest(new double[] {1, 3})).isEqualTo(9);
        assertThat(outline.arcAtAngle(Math.PI / 2)).isCloseTo(8, within(1e-12));
    }

    @Test
    void refusesShapesWithNoProperInside() {
        assertThatThrownBy(() -> Outline.polygon(new double[] {0, 0, 1, 1, 1, 0, 0, 1}))
                .hasMessageContaining("meets itself");
        assertThatThrownBy(() -> Outline.polygon(new double[] {0, 0, 1, 1})).hasMessageContaining("three");
        assertThatThrownBy(() -> Outline.disc(0)).hasMessageContaining("radius");
    }

    @Test
    void arcsTagAnExistingMeshAcrossTheStart() {
        Mesh grid = StructuredMesh.box(new double[2], new double[] {1, 1}, new int[] {4, 4});
        Outline square = Outline.rectangle(0, 0, 1, 1);
        assertThat(MeshChecks.taggedMeasure(Arcs.tag(grid, square, List.of(new Arc(-0.25, 0.75, 3))), 3))
                .isEqualTo(0.75);
        assertThatThrownBy(() -> Arcs.tag(grid, square, List.of(new Arc(0, 0.1, 1))))
                .hasMessageContaining("finer mesh");
    }
}
