package org.calderon.mesh;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Stacks copies of a planar mesh and fills the layers between them with tetrahedra, three to a prism. Each side of a
 * prism is cut from the foot of its lower-numbered node, so neighbours agree and the mesh conforms. The tetrahedra are
 * positively oriented, and well shaped where a layer is about as thick as the triangles are wide.
 */
public final class Extrusion {

    /** The z of each node of the plan in each level, from 0. It must rise with the level. */
    @ConsumerType
    @FunctionalInterface
    public interface Heights {
        double of(int node, int level);
    }

    /**
     * The tags of the new facets, with 0 for none.
     *
     * @param side from the tag of an edge of the plan and a layer, from 0, to the tag of the wall above that edge
     */
    public record Tags(int bottom, int top, IntBinaryOperator side) {}

    private Extrusion() {}

    /** Extrudes through flat levels, given in rising order. */
    public static Mesh mesh(Mesh plan, double[] levels, Tags tags) {
        return mesh(plan, levels.length, (node, level) -> levels[level], tags);
    }

    /**
     * Extrudes through levels that may follow a terrain. Node n of the plan becomes node
     * {@code level * plan.nodeCount() + n}.
     *
     * @throws IllegalArgumentException if levels touch or cross, or the mesh would be absurdly large
     */
    public static Mesh mesh(Mesh plan, int levels, Heights heights, Tags tags) {
        if (plan.dimension() != 2 || levels < 2) {
            throw new IllegalArgumentException("an extrusion needs a planar mesh and at least two levels");
        }
        PlanarMesher.requireRoom((double) levels * plan.nodeCount());
        int step = plan.nodeCount();
        double[] coordinates = coordinates(plan, levels, heights);
        IntList cells = new IntList();
        IntList facets = new IntList();
        IntList facetTags = new IntList();
        ObjIntConsumer<int[]> facet = (nodes, tag) -> {
            if (tag > 0) {
                Arrays.stream(nodes).forEach(facets::add);
                facetTags.add(tag);
            }
        };
        for (int layer = 0; layer < levels - 1; layer++) {
            for (int cell = 0; cell < plan.cellCount(); cell++) {
                int[] foot = sorted(plan.cells(), cell, 3, layer * step);
                int a = foot[0];
                int b = foot[1];
                int c = foot[2];
                addCell(cells, coordinates, a, b, c, c + step);
                addCell(cells, coordinates, a, b, b + step, c + step);
                addCell(cells, coordinates, a, a + step, b + step, c + step);
                facet.accept(foot, layer == 0 ? tags.bottom() : 0);
                facet.accept(new int[] {a + step, b + step, c + step}, layer == levels - 2 ? tags.top() : 0);
            }
            for (int edge = 0; edge < plan.facetCount(); edge++) {
                int[] foot = sorted(plan.facets(), edge, 2, layer * step);
                int tag = tags.side().applyAsInt(plan.facetTags()[edge], layer);
                facet.accept(new int[] {foot[0], foot[1], foot[1] + step}, tag);
                facet.accept(new int[] {foot[0], foot[0] + step, foot[1] + step}, tag);
            }
        }
        return new Mesh(3, coordinates, cells.toArray(), facets.toArray(), facetTags.toArray());
    }

    /**
     * Levels that include the given ones, which must rise, with layers between them of about the wanted thickness.
     *
     * @param thickness a positive function of z
     */
    public static double[] levels(double[] required, DoubleUnaryOperator thickness) {
        DoubleStream.Builder levels = DoubleStream.builder().add(required[0]);
        for (int k = 1; k < required.length; k++) {
            double from = required[k - 1];
            if (!(required[k] > from)) {
                throw new IllegalArgumentException("levels must rise, but " + required[k] + " follows " + from);
            }
            for (double cut : CurveDivision.cuts(required[k] - from, place -> thickness.applyAsDouble(from + place))) {
                levels.add(from + cut);
            }
            levels.add(required[k]);
        }
        return levels.build().toArray();
    }

    private static double[] coordinates(Mesh plan, int levels, Heights heights) {
        int step = plan.nodeCount();
        double[] coordinates = new double[3 * step * levels];
        for (int level = 0; level < levels; level++) {
            for (int node = 0; node < step; node++) {
                int at = 3 * (level * step + node);
                double z = heights.of(node, level);
                if (!Double.isFinite(z) || (level > 0 && z <= coordinates[at + 2 - 3 * step])) {
                    throw new IllegalArgumentException("levels must be finite and rise, but level " + level + " is at "
                            + z + " over " + Arrays.toString(plan.point(node)));
                }
                System.arraycopy(plan.coordinates(), 2 * node, coordinates, at, 2);
                coordinates[at + 2] = z;
            }
        }
        return coordinates;
    }

    private static int[] sorted(int[] simplices, int index, int corners, int offset) {
        int[] nodes = new int[corners];
        Arrays.setAll(nodes, corner -> offset + simplices[index * corners + corner]);
        Arrays.sort(nodes);
        return nodes;
    }

    private static void addCell(IntList cells, double[] coordinates, int... nodes) {
        int swap = Simplices.determinant(coordinates, 3, nodes, 0) < 0 ? 1 : 0;
        cells.add(nodes[swap]);
        cells.add(nodes[1 - swap]);
        cells.add(nodes[2]);
        cells.add(nodes[3]);
    }
}
