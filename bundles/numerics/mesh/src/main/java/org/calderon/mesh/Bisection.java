package org.calderon.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A mesh that knows where to cut each cell next. Refining keeps the mesh conforming, and each first cell gives rise to
 * finitely many shapes. Cells keep their orientation and facets their tags. Instances never change.
 *
 * <p>Triangles are cut by newest-vertex bisection. Tetrahedra follow Arnold, Mukherjee and Pouly, "Locally adapted
 * tetrahedral meshes using bisection", which works from any conforming mesh.
 */
public final class Bisection {
    private final Mesh mesh;
    private final Boundary boundary;
    private final int[] marks;

    Bisection(Mesh mesh, Boundary boundary, int[] marks) {
        this.mesh = mesh;
        this.boundary = boundary;
        this.marks = marks;
    }

    /**
     * Starts from a mesh, whose cells are first cut at their longest edges. To refine again use {@link
     * Refinement#fine}: starting afresh loses the bound on shapes.
     *
     * @param boundary where new boundary nodes go; a node stops short if it would crush a cell
     */
    public static Bisection of(Mesh mesh, Boundary boundary) {
        int[] marks = new int[mesh.cellCount()];
        Arrays.setAll(marks, cell -> BisectionMarks.longestEdges(mesh, cell));
        return new Bisection(mesh, boundary, marks);
    }

    public Mesh mesh() {
        return mesh;
    }

    public Boundary boundary() {
        return boundary;
    }

    /** Cuts each of these cells in two, and as many others as it takes to leave no hanging node. */
    public Refinement refine(int[] markedCells) {
        return refine(markedCells, 1);
    }

    /** Cuts each of these cells into at least 2^bisections; as many bisections as dimensions halve a cell's size. */
    public Refinement refine(int[] markedCells, int bisections) {
        if (bisections < 1) {
            throw new IllegalArgumentException("a marked cell is bisected once or more, not " + bisections + " times");
        }
        int[] owed = new int[mesh.cellCount()];
        for (int cell : markedCells) {
            if (cell < 0 || cell >= owed.length) {
                throw new IllegalArgumentException("a mesh of " + owed.length + " cells has no cell " + cell);
            }
            owed[cell] = bisections;
        }
        return new Bisector(mesh, marks, owed).refine(boundary);
    }

    /** Halves the mesh size: each triangle gives four, and each tetrahedron eight or more. */
    public Refinement refineAll() {
        return refine(IntStream.range(0, mesh.cellCount()).toArray(), mesh.dimension());
    }
}
