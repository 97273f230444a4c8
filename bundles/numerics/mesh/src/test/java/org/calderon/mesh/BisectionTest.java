package org.calderon.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.calderon.mesh.MeshChecks.assertFills;
import static org.calderon.mesh.MeshChecks.leastAngle;
import static org.calderon.mesh.MeshChecks.signedVolumes;
import static org.calderon.mesh.MeshChecks.taggedMeasure;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.calderon.linalg.Vectors;
import org.junit.jupiter.api.Test;

class BisectionTest {
    @Property(tries = 30, seed = "1")
    void keepsConformityVolumeTagsAndLinearFunctions(@ForAll @IntRange(min = 2, max = 3) int d, @ForAll long seed) {
        Random random = new Random(seed);
        Bisection bisection = Bisection.of(shakenCube(d, random), Boundary.STRAIGHT);
        for (int level = 0; level < 5; level++) {
            Mesh coarse = bisection.mesh();
            int[] marked = random.ints(6, 0, coarse.cellCount()).toArray();
            int cuts = random.nextInt(1, 4);
            Refinement step = bisection.refine(marked, cuts);
            Mesh fine = step.mesh();
            assertFills(fine, 1, 2 * d);
            assertThat(taggedMeasure(fine, 1)).isCloseTo(1, within(1e-12));
            assertThat(Arrays.stream(fine.facets())).allMatch(node -> fine.coordinate(node, 0) == 0);
            assertThat(Arrays.copyOf(fine.coordinates(), coarse.coordinates().length))
                    .isEqualTo(coarse.coordinates());
            assertThat(Vectors.maxAbs(Vectors.minus(step.prolongation().times(linear(coarse)), linear(fine))))
                    .isLessThan(1e-13);
            double[] left = signedVolumes(coarse);
            double[] volumes = signedVolumes(fine);
            int[] children = new int[left.length];
            for (int cell = 0; cell < volumes.length; cell++) {
                left[step.parents()[cell]] -= volumes[cell];
                children[step.parents()[cell]]++;
            }
            assertThat(Vectors.maxAbs(left)).isLessThan(1e-14);
            assertThat(Arrays.stream(marked)).allMatch(cell -> children[cell] >= 1 << cuts);
            bisection = step.fine();
        }
    }

    @Property(tries = 12, seed = "2")
    void anglesStayBoundedThroughDeepLocalRefinement(@ForAll @IntRange(min = 2, max = 3) int d, @ForAll long seed) {
        Random random = new Random(seed);
        Mesh first = shakenCube(d, random);
        double[] focus = random.doubles(d).toArray();
        Bisection bisection = Bisection.of(first, Boundary.STRAIGHT);
        for (int level = 0; level < 10; level++) {
            int cell = new PointLocator(bisection.mesh()).cellAt(focus);
            bisection = bisection.refine(new int[] {cell}, d).fine();
        }
        assertFills(bisection.mesh(), 1, 2 * d);
        assertThat(leastAngle(bisection.mesh())).isGreaterThan(leastAngle(first) / (d == 2 ? 2.5 : 4));
    }

    /** Arnold, Mukherjee and Pouly allow a tetrahedron 72 shapes; newest-vertex bisection allows a triangle 4. */
    @Property(tries = 20, seed = "3")
    void oneCellGivesFinitelyManyShapes(@ForAll @IntRange(min = 2, max = 3) int d, @ForAll long seed) {
        double[] corners = new Random(seed).doubles((long) d * (d + 1)).toArray();
        Mesh cell = new Mesh(d, corners, IntStream.rangeClosed(0, d).toArray(), new int[0], new int[0]);
        Bisection bisection = Bisection.of(cell, Boundary.STRAIGHT);
        Set<Long> shapes = new HashSet<>();
        for (int level = 0; level < 10; level++) {
            bisection = bisection
                    .refine(IntStream.range(0, bisection.mesh().cellCount()).toArray())
                    .fine();
            CellGeometry geometry = CellGeometry.of(bisection.mesh());
            for (int k = 0; k < geometry.volumes().length; k++) {
                shapes.add(Math.round(1e5 * Math.log(geometry.volumes()[k] / Math.pow(geometry.diameter(k), d))));
            }
        }
        assertThat(shapes).hasSizeLessThanOrEqualTo(d == 2 ? 4 : 72);
    }

    @Test
    void refiningAllOfKuhnsCubeGivesTheGridOfHalfTheSize() {
        Mesh cube = StructuredMesh.box(new double[3], new double[] {1, 1, 1}, new int[] {2, 2, 2});
        Mesh fine = Bisection.of(cube, Boundary.STRAIGHT).refineAll().mesh();
        assertThat(fine.nodeCount()).isEqualTo(125);
        assertThat(fine.cellCount()).isEqualTo(6 * 64);
    }

    @Test
    void areaOfADiscConvergesAtSecondOrder() {
        Outline disc = Outline.disc(1);
        Bisection bisection =
                Bisection.of(PlanarMesher.mesh(disc, List.of(), new Grading(0.4, 0.4, 1)), disc.boundary());
        for (int level = 0; level < 3; level++) {
            Mesh coarse = bisection.mesh();
            bisection = bisection.refineAll().fine();
            assertThat(bisection.mesh().cellCount()).isEqualTo(4 * coarse.cellCount());
            assertThat((Math.PI - Vectors.sum(signedVolumes(coarse)))
                            / (Math.PI - Vectors.sum(signedVolumes(bisection.mesh()))))
                    .isCloseTo(4, within(0.05));
        }
    }

    @Test
    void aNodeStopsShortOfASurfaceThatWouldInvertItsCells() {
        Mesh flat = new Mesh(2, new double[] {-1, 0, 1, 0, 0, 0.2}, new int[] {0, 1, 2}, new int[0], new int[0]);
        Mesh fine = Bisection.of(flat, point -> point[1] = 0.3)
                .refine(new int[] {0})
                .mesh();
        assertThat(Vectors.min(signedVolumes(fine))).isPositive();
        assertThat(fine.coordinate(3, 1)).isStrictlyBetween(0.0, 0.2);
    }

    @Test
    void innerFacetsKeepTheirTagAndAreNotProjected() {
        Mesh square = new Mesh(
                2, new double[] {0, 0, 1, 0, 1, 1, 0, 1}, new int[] {0, 1, 2, 0, 2, 3}, new int[] {0, 2}, new int[] {5
                });
        Mesh fine = Bisection.of(square, point -> point[0] += 0.1)
                .refine(new int[] {0})
                .mesh();
        assertThat(fine.facetTags()).containsExactly(5, 5);
        assertThat(fine.point(4)).containsExactly(0.5, 0.5);
    }

    @Test
    void noMarksChangeNothingAndUnknownCellsAreRefused() {
        Bisection bisection = Bisection.of(shakenCube(2, new Random(1)), Boundary.STRAIGHT);
        assertThat(bisection.refine(new int[0]).mesh().cells())
                .isEqualTo(bisection.mesh().cells());
        assertThatThrownBy(() -> bisection.refine(new int[] {18})).hasMessageContaining("no cell 18");
    }

    private static double[] linear(Mesh mesh) {
        return Vectors.of(
                mesh.nodeCount(),
                node -> 1 + mesh.coordinate(node, 0) - 3 * mesh.coordinate(node, mesh.dimension() - 1));
    }

    /** The unit square or cube with its nodes shaken, so that any edge may be longest, and the side x = 0 tagged. */
    private static Mesh shakenCube(int d, Random random) {
        int[] divisions = new int[d];
        Arrays.fill(divisions, 3);
        while (true) {
            Mesh grid = StructuredMesh.box(new double[d], Vectors.filled(d, 1), divisions);
            double[] x = Arrays.stream(grid.coordinates())
                    .map(value -> value == 0 || value == 1 ? value : value + random.nextDouble(-0.12, 0.12))
                    .toArray();
            Faces faces = Faces.of(grid);
            int[] facets = IntStream.range(0, faces.count())
                    .filter(face -> IntStream.range(0, d).allMatch(k -> x[d * faces.node(face, k)] == 0))
                    .flatMap(face -> IntStream.range(0, d).map(k -> faces.node(face, k)))
                    .toArray();
            int[] tags = new int[facets.length / d];
            Arrays.fill(tags, 1);
            Mesh mesh = new Mesh(d, x, grid.cells(), facets, tags);
            if (Vectors.min(signedVolumes(mesh)) > 0) {
                return mesh;
            }
        }
    }
}
