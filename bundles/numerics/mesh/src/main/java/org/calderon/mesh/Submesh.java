package org.calderon.mesh;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;

/**
 * Some cells of a mesh, as a mesh of their own with no tagged facets.
 *
 * @param nodes for each of its nodes, the number in the whole mesh, in rising order
 * @param cells the same for its cells
 */
public record Submesh(Mesh mesh, int[] nodes, int[] cells) {

    /** If every cell is kept, the mesh is the whole mesh itself. */
    public static Submesh of(Mesh whole, IntPredicate kept) {
        int[] cells = IntStream.range(0, whole.cellCount()).filter(kept).toArray();
        if (cells.length == whole.cellCount()) {
            return new Submesh(whole, IntStream.range(0, whole.nodeCount()).toArray(), cells);
        }
        int corners = whole.dimension() + 1;
        int[] listed = IntStream.of(cells)
                .flatMap(cell -> Arrays.stream(whole.cells(), cell * corners, (cell + 1) * corners))
                .toArray();
        int[] nodes = IntStream.of(listed).sorted().distinct().toArray();
        double[] coordinates = IntStream.of(nodes)
                .mapToObj(whole::point)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        int[] renumbered = IntStream.of(listed)
                .map(node -> Arrays.binarySearch(nodes, node))
                .toArray();
        return new Submesh(new Mesh(whole.dimension(), coordinates, renumbered, new int[0], new int[0]), nodes, cells);
    }

    /** The values at this mesh's nodes, from those at the whole mesh's. */
    public double[] restrict(double[] whole) {
        return Vectors.of(nodes.length, node -> whole[nodes[node]]);
    }

    /** A copy of the whole mesh's nodal values, with those of this mesh put in. */
    public double[] insert(double[] own, double[] whole) {
        double[] values = whole.clone();
        for (int node = 0; node < nodes.length; node++) {
            values[nodes[node]] = own[node];
        }
        return values;
    }
}
