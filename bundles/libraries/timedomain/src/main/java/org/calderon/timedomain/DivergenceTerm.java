package org.calderon.timedomain;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.calderon.linalg.GradDiv;
import org.calderon.linalg.Leapfrog;
import org.calderon.linalg.Pointwise;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Box;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Mesh;

/**
 * The matrix C of ∫ (∇·u)(∇·v) over the inner box, for vectors whose components follow each other. Like the stiffness, it is a
 * stencil for the unrefined mesh, and a sparse correction where the mesh is finer.
 */
final class DivergenceTerm {
    private final HybridDiscretization hybrid;
    private final GradDiv unrefined;
    private final int firstLayer;
    private final SparseRows correction;

    /** The matrix {@code toNodes} takes the unknowns to the mesh's nodes, of which the first {@code gridNodes} are on the grid. */
    DivergenceTerm(HybridDiscretization hybrid, Box inner, SparseMatrix toNodes, int gridNodes) {
        this.hybrid = hybrid;
        Grid grid = hybrid.grid();
        int dimension = grid.dimension();
        int corner = grid.nearest(inner.min());
        firstLayer = grid.layer(corner);
        unrefined = new GradDiv(
                corner,
                IntStream.range(0, dimension)
                        .map(axis -> (int) Math.round(inner.extent(axis) / grid.spacing()) + 1)
                        .toArray(),
                IntStream.range(0, dimension).map(grid::stride).toArray(),
                hybrid.size(),
                grid.spacing());
        Mesh mesh = hybrid.space().mesh();
        SparseMatrix difference = new SparseBuilder(1, 1).build();
        if (gridNodes < mesh.nodeCount()) {
            Mesh first = HybridDiscretization.structured(inner, grid.spacing());
            long[] whole = IntStream.range(0, mesh.cellCount())
                    .filter(cell -> corners(mesh, cell).allMatch(node -> node < gridNodes))
                    .mapToLong(cell -> key(mesh, cell))
                    .sorted()
                    .toArray();
            difference = assembled(
                            mesh,
                            hybrid.space().geometry(),
                            toNodes,
                            cell -> corners(mesh, cell).anyMatch(node -> node >= gridNodes))
                    .plusScaled(
                            -1,
                            assembled(
                                    first,
                                    CellGeometry.of(first),
                                    toNodes,
                                    cell -> Arrays.binarySearch(whole, key(first, cell)) < 0));
        }
        correction = SparseRows.of(difference, 1e-11 * Math.pow(grid.spacing(), dimension - 2));
    }

    /** A vector x in the forms that a product reads: along the grid's edges and, if there is a correction, as it is. */
    record Operand(double[] edges, double[] values) {}

    Operand operand() {
        int length = hybrid.grid().dimension() * hybrid.size();
        return new Operand(new double[length], new double[correction.rows().length > 0 ? length : 0]);
    }

    /** Sets x to weights∘u on one slab. The components share their weights. */
    void prepare(int slab, double[] weights, double[] u, Operand x) {
        Slabs slabs = hybrid.slabs();
        unrefined.differences(
                slabs.firstLayer(slab) - firstLayer, slabs.firstLayer(slab + 1) - firstLayer, weights, u, x.edges);
        for (int offset = 0; hybrid.meetsInner(slab) && offset < x.values.length; offset += hybrid.size()) {
            for (int part = 0; part < 2; part++) {
                int from = slabs.begin(part, slab);
                int to = slabs.begin(part, slab + 1);
                Arrays.fill(x.values, offset + from, offset + to, 0);
                Pointwise.addProduct(to - from, weights, from, u, offset + from, x.values, offset + from);
            }
        }
    }

    /** Subtracts factors∘(C·x) from y on one slab, once x is set there and on the two slabs beside it. */
    void subtract(int slab, double[] factors, Operand x, double[] y) {
        Slabs slabs = hybrid.slabs();
        unrefined.subtract(
                slabs.firstLayer(slab) - firstLayer, slabs.firstLayer(slab + 1) - firstLayer, factors, x.edges, y);
        correct(slab, factors, x, y);
    }

    /** The scheme's step of the slab's part of the grid, and then {@link #subtract} on the whole slab. */
    void step(int slab, Leapfrog scheme, double[] response, Operand x, double[] previous, double[] now, double[] next) {
        Slabs slabs = hybrid.slabs();
        unrefined.step(
                scheme,
                slabs.begin(0, slab),
                slabs.begin(0, slab + 1),
                slabs.firstLayer(slab) - firstLayer,
                slabs.firstLayer(slab + 1) - firstLayer,
                response,
                x.edges,
                previous,
                now,
                next);
        correct(slab, response, x, next);
    }

    private void correct(int slab, double[] factors, Operand x, double[] y) {
        Slabs slabs = hybrid.slabs();
        for (int offset = 0; offset < y.length; offset += hybrid.size()) {
            for (int part = 0; part < 2; part++) {
                correction.subtract(
                        offset, slabs.begin(part, slab), slabs.begin(part, slab + 1), factors, x.values, 0, y, offset);
            }
        }
    }

    /** The part of the matrix that the chosen cells give. */
    private SparseMatrix assembled(Mesh mesh, CellGeometry geometry, SparseMatrix toNodes, IntPredicate chosen) {
        int dimension = mesh.dimension();
        int[] cells = IntStream.range(0, mesh.cellCount()).filter(chosen).toArray();
        int[] start = toNodes.pattern().rowStart();
        SparseBuilder rows = new SparseBuilder(cells.length, dimension * hybrid.size());
        for (int row = 0; row < cells.length; row++) {
            for (int corner = cells[row] * (dimension + 1); corner < (cells[row] + 1) * (dimension + 1); corner++) {
                int node = mesh.cells()[corner];
                for (int axis = 0; axis < dimension; axis++) {
                    for (int at = start[node]; at < start[node + 1]; at++) {
                        double value = geometry.gradients()[corner * dimension + axis] * toNodes.values()[at];
                        if (Math.abs(value) * hybrid.grid().spacing() > 1e-9) {
                            rows.add(
                                    row,
                                    axis * hybrid.size() + toNodes.pattern().columnIndex()[at],
                                    value);
                        }
                    }
                }
            }
        }
        SparseMatrix divergence = rows.build();
        return divergence
                .transpose()
                .times(divergence.rowsScaled(Vectors.of(cells.length, row -> geometry.volumes()[cells[row]])));
    }

    /** The lowest corner names a grid cell, and the sum of the corners one of its simplices. */
    private static long key(Mesh mesh, int cell) {
        return ((long) corners(mesh, cell).min().orElseThrow() << Integer.SIZE)
                + corners(mesh, cell).sum();
    }

    private static IntStream corners(Mesh mesh, int cell) {
        return Arrays.stream(mesh.cells(), cell * (mesh.dimension() + 1), (cell + 1) * (mesh.dimension() + 1));
    }
}
