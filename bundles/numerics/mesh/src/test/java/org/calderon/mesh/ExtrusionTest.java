package org.calderon.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.junit.jupiter.api.Test;

class ExtrusionTest {
    private static final Extrusion.Tags WALLS = new Extrusion.Tags(0, 0, (tag, layer) -> tag);
    private static final Mesh PLAN =
            PlanarMesher.mesh(Outline.rectangle(0, 0, 2, 1), List.of(new Arc(0.5, 0.75, 7)), new Grading(0.2, 0.2, 1));

    @Test
    void fillsABrickWithWellShapedCellsAndTagsItsFaces() {
        double[] levels = Extrusion.levels(new double[] {0, 0.4, 1}, z -> 0.2);
        Mesh mesh = Extrusion.mesh(PLAN, levels, new Extrusion.Tags(1, 2, (tag, layer) -> layer < 2 ? tag : 0));

        assertThat(levels).containsExactly(new double[] {0, 0.2, 0.4, 0.6, 0.8, 1}, within(1e-12));
        MeshChecks.assertFills(mesh, 2, 10);
        assertThat(MeshChecks.leastAngle(mesh)).isGreaterThan(20);
        assertThat(MeshChecks.taggedMeasure(mesh, 1)).isCloseTo(2, within(1e-12));
        assertThat(MeshChecks.taggedMeasure(mesh, 2)).isCloseTo(2, within(1e-12));
        assertThat(MeshChecks.taggedMeasure(mesh, 7)).isCloseTo(0.75 * 0.4, within(1e-12));
        Faces faces = Faces.of(mesh);
        assertThat(IntStream.range(0, faces.count()).filter(face -> faces.right(face) < 0 && faces.tag(face) > 0))
                .hasSize(mesh.facetCount());
    }

    @Test
    void followsASlope() {
        Mesh mesh =
                Extrusion.mesh(PLAN, 4, (node, level) -> level / 3.0 * (1 + 0.75 * PLAN.coordinate(node, 0)), WALLS);

        // The floor, the roof, two trapezia, and the low and high walls.
        MeshChecks.assertFills(mesh, 3.5, 2 + 2.5 + 2 * 3.5 + 1 + 2.5);
    }

    @Test
    void refusesLevelsThatCross() {
        assertThatThrownBy(() ->
                        Extrusion.mesh(PLAN, 2, (node, level) -> level * (1 - PLAN.coordinate(node, 0)), WALLS))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("level 1");
    }

    @Test
    void aRefinedCylinderStaysRoundWithFlatEnds() {
        Mesh plan = PlanarMesher.mesh(Outline.disc(2), List.of(), new Grading(0.8, 0.8, 1));
        Bisection bisection = Bisection.of(
                Extrusion.mesh(plan, new double[] {1, 1.7, 2.4}, WALLS),
                new CylinderBoundary(2, 1, 2.4, List.of(plan)));
        double[] missing = new double[3];
        for (int level = 0; level < 3; level++) {
            bisection = level == 0 ? bisection : bisection.refineAll().fine();
            missing[level] = Math.PI * 4 * 1.4 - Vectors.sum(MeshChecks.signedVolumes(bisection.mesh()));
        }
        assertThat(missing[0] / missing[2]).isBetween(13.0, 20.0);

        for (int level = 0; level < 15; level++) {
            PointLocator locator = new PointLocator(bisection.mesh());
            bisection = bisection
                    .refine(new int[] {locator.nearestCell(new double[] {1.2, 1.6, 1})})
                    .fine();
        }
        Mesh mesh = bisection.mesh();
        Faces faces = Faces.of(mesh);
        assertThat(Vectors.min(MeshChecks.signedVolumes(mesh))).isPositive();
        assertThat(MeshChecks.leastAngle(mesh)).isGreaterThan(8);
        for (int face = 0; face < faces.count(); face++) {
            for (int corner = 0; corner < 3 && faces.right(face) < 0; corner++) {
                double[] point = mesh.point(faces.node(face, corner));
                boolean end = Math.abs(faces.normal(face)[2]) > 0.9;
                assertThat(end ? Math.abs(point[2] - 1.7) : Math.hypot(point[0], point[1]))
                        .isCloseTo(end ? 0.7 : 2, within(1e-12));
            }
        }
    }
}
