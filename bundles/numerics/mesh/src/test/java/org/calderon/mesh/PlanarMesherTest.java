package org.calderon.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.calderon.mesh.MeshChecks.assertFills;
import static org.calderon.mesh.MeshChecks.distanceToNode;
import static org.calderon.mesh.MeshChecks.electrodes;
import static org.calderon.mesh.MeshChecks.leastAngle;
import static org.calderon.mesh.MeshChecks.taggedMeasure;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.calderon.linalg.Vectors;
import org.junit.jupiter.api.Test;

class PlanarMesherTest {
    private static final Outline DISC = Outline.disc(1);
    private static final double[] SQUARE = {0, 0, 1, 0, 1, 1, 0, 1};

    @Property(tries = 25, seed = "1")
    void discsHaveNodesAtElectrodeEndsAndGoodAngles(@ForAll long seed) {
        Random random = new Random(seed);
        double radius = Math.pow(10, random.nextDouble(-3, 3));
        Outline disc = Outline.disc(radius);
        List<Arc> arcs = electrodes(
                disc, random.nextInt(1, 33), random.nextDouble(-9, 9) * radius, random.nextDouble(0.02, 0.98));
        Mesh mesh = PlanarMesher.mesh(
                disc,
                arcs,
                new Grading(
                        radius * random.nextDouble(0.1, 1),
                        radius * random.nextDouble(0.005, 0.2),
                        random.nextDouble(0.3, 1)));
        assertThat(leastAngle(mesh)).isGreaterThan(25.99);
        assertThat(Vectors.min(MeshChecks.signedVolumes(mesh))).isPositive();
        assertThat(MeshChecks.surface(mesh)).isBetween(0.99 * disc.length(), disc.length());
        for (Arc arc : arcs) {
            assertThat(distanceToNode(mesh, disc.pointAt(arc.start()))).isLessThan(1e-12 * radius);
            assertThat(distanceToNode(mesh, disc.pointAt(arc.start() + arc.length())))
                    .isLessThan(1e-12 * radius);
            assertThat(taggedMeasure(mesh, arc.tag())).isBetween(0.99 * arc.length(), arc.length());
        }
        for (int node : mesh.facets()) {
            assertThat(Vectors.norm(mesh.point(node))).isCloseTo(radius, withinPercentage(1e-10));
        }
    }

    @Property(tries = 100, seed = "2")
    void jaggedPolygonsAreFilledExactly(@ForAll long seed) {
        Random random = new Random(seed);
        int sides = random.nextInt(3, 30);
        double[] radii = random.doubles(sides, 0.1, 1).toArray();
        double step = 2 * Math.PI / sides;
        double[] xy = Vectors.of(2 * sides, k -> radii[k / 2] * Math.cos(step * (k >> 1) - k % 2 * Math.PI / 2));
        double area = Vectors.sum(Vectors.of(sides, k -> radii[k] * radii[(k + 1) % sides] * Math.sin(step) / 2));
        Outline outline = Outline.polygon(xy);
        List<Arc> arcs = electrodes(outline, 5, random.nextDouble(), 0.4);
        Mesh mesh = PlanarMesher.mesh(outline, arcs, new Grading(random.nextDouble(0.1, 2), 0.05, 0.5));
        assertFills(mesh, area, outline.length());
        assertThat(mesh.nodeCount()).isLessThan(5000);
        arcs.forEach(arc -> assertThat(taggedMeasure(mesh, arc.tag())).isCloseTo(arc.length(), within(1e-9)));
    }

    @Property(tries = 100, seed = "3")
    void crossingLinesAndPointsBecomeEdgesAndNodes(@ForAll long seed) {
        Random random = new Random(seed);
        PlanarDomain domain = new PlanarDomain(SQUARE, new int[4]);
        double[][] lines = new double[random.nextInt(1, 7)][];
        for (int k = 0; k < lines.length; k++) {
            lines[k] = random.doubles(4).toArray();
            domain.line(lines[k], k + 1);
        }
        double[] point = random.doubles(2).toArray();
        Mesh mesh = PlanarMesher.mesh(domain.point(point[0], point[1]), (x, y) -> 0.2);
        assertFills(mesh, 1, 4);
        assertThat(mesh.nodeCount()).isLessThan(5000);
        assertThat(distanceToNode(mesh, point)).isZero();
        for (int k = 0; k < lines.length; k++) {
            double length = Math.hypot(lines[k][2] - lines[k][0], lines[k][3] - lines[k][1]);
            assertThat(taggedMeasure(mesh, k + 1)).isCloseTo(length, within(1e-9));
        }
    }

    @Test
    void sectionUnderTerrainInMapCoordinates() {
        double east = 500_000;
        double[] clockwise = {east, 100, east + 40, 130, east + 80, 100, east + 80, 0, east, 0};
        double[] electrodes = {east + 20, 115, east + 40, 130, east + 50, 80};
        PlanarDomain domain = new PlanarDomain(clockwise, new int[] {1, 1, 2, 2, 2})
                .line(new double[] {east - 10, 50, east + 90, 50}, 3);
        for (int k = 0; k < electrodes.length; k += 2) {
            domain.point(electrodes[k], electrodes[k + 1]);
        }
        Mesh mesh = PlanarMesher.mesh(domain, new Grading(20, 0.05, 0.4).towards(electrodes));
        assertFills(mesh, 8000 + 1200, 380);
        assertThat(leastAngle(mesh)).isGreaterThan(25.99);
        assertThat(taggedMeasure(mesh, 1)).isCloseTo(100, within(1e-6));
        assertThat(taggedMeasure(mesh, 3)).isCloseTo(80, within(1e-6));
        assertThat(distanceToNode(mesh, east + 20, 115)).isZero();
        assertThat(distanceToNode(mesh, east + 50.05, 80)).isLessThan(0.051);
    }

    @Test
    void holesStayEmpty() {
        double[] hole = {0.2, 0.2, 0.7, 0.2, 0.7, 0.7, 0.2, 0.7};
        Mesh mesh = PlanarMesher.mesh(
                new PlanarDomain(SQUARE, new int[4]).hole(hole, new int[] {7, 7, 7, 7}), (x, y) -> 0.1);
        assertFills(mesh, 0.75, 6);
        assertThat(taggedMeasure(mesh, 7)).isCloseTo(2, within(1e-12));
    }

    @Test
    void withNoArcsEdgesHaveTheWantedLength() {
        Mesh mesh = PlanarMesher.mesh(DISC, List.of(), new Grading(0.05, 0.001, 0.3));
        Faces faces = Faces.of(mesh);
        assertThat(Vectors.sum(Vectors.of(faces.count(), faces::measure)) / faces.count())
                .isCloseTo(0.05, withinPercentage(10));
        assertThat(mesh.facetCount()).isZero();
    }

    @Test
    void touchingArcsCoverTheRimAndTheMeshRepeats() {
        List<Arc> arcs = electrodes(DISC, 8, -0.3, 1);
        Mesh mesh = PlanarMesher.mesh(DISC, arcs, new Grading(0.2, 0.02, 0.4));
        Mesh again = PlanarMesher.mesh(DISC, arcs, new Grading(0.2, 0.02, 0.4));
        assertThat(Vectors.sum(Vectors.of(mesh.facetCount(), mesh::facetMeasure)))
                .isCloseTo(MeshChecks.surface(mesh), within(1e-12));
        assertThat(again.coordinates()).isEqualTo(mesh.coordinates());
        assertThat(again.cells()).isEqualTo(mesh.cells());
    }

    @Test
    void refusesWhatCannotBeMeshed() {
        Grading grading = new Grading(1, 1, 1);
        assertThatThrownBy(() -> PlanarMesher.mesh(DISC, List.of(new Arc(6, 1, 1), new Arc(0.5, 1, 2)), grading))
                .hasMessageContaining("overlap");
        assertThatThrownBy(() -> PlanarMesher.mesh(DISC, List.of(), new Grading(1e-4, 1, 1)))
                .hasMessageContaining("ask for longer edges");
        assertThatThrownBy(() -> PlanarMesher.mesh(new PlanarDomain(SQUARE, new int[4]).point(2, 2), (x, y) -> 1))
                .hasMessageContaining("[2.0, 2.0] lies outside");
        assertThatThrownBy(() -> PlanarMesher.mesh(new PlanarDomain(SQUARE, new int[4]), (x, y) -> 0))
                .hasMessageContaining("must be positive");
        PlanarDomain strayHole = new PlanarDomain(SQUARE, new int[4]).hole(new double[] {2, 2, 3, 2, 3, 3}, new int[3]);
        assertThatThrownBy(() -> PlanarMesher.mesh(strayHole, (x, y) -> 1)).hasMessageContaining("hole lies outside");
    }
}
