package org.calderon.fem;

import java.util.Arrays;
import org.calderon.linalg.SmallSorts;
import org.calderon.linalg.SparsePattern;
import org.calderon.mesh.Mesh;

/**
 * Which nodes share a cell, and where each cell's matrix goes in that pattern.
 *
 * @param slots the pattern's entry for corners i and j of a cell, at {@code (cell * corners + i) * corners + j}
 */
record Adjacency(SparsePattern pattern, int[] slots) {
    static Adjacency of(Mesh mesh) {
        int nodes = mesh.nodeCount();
        int[] cells = mesh.cells();
        int[] useStart = startsOf(cells, nodes);
        int[] uses = grouped(cells, useStart.clone());
        Rows rows = new Rows(mesh, useStart, uses);
        for (int row = 0; row < nodes; row++) {
            rows.collect(row);
            rows.findSlots(row);
        }
        int[] columns = Arrays.copyOf(rows.columns, rows.rowStart[nodes]);
        return new Adjacency(new SparsePattern(nodes, nodes, rows.rowStart, columns), rows.slots);
    }

    private static int[] startsOf(int[] cells, int nodes) {
        int[] start = new int[nodes + 1];
        for (int node : cells) {
            start[node + 1]++;
        }
        for (int node = 0; node < nodes; node++) {
            start[node + 1] += start[node];
        }
        return start;
    }

    /** The places in the cell array where each node is used, grouped by node. */
    private static int[] grouped(int[] cells, int[] next) {
        int[] uses = new int[cells.length];
        for (int use = 0; use < cells.length; use++) {
            uses[next[cells[use]]++] = use;
        }
        return uses;
    }

    /** The pattern, as it grows row by row. */
    private static final class Rows {
        private final int[] cells;
        private final int corners;
        private final int[] useStart;
        private final int[] uses;
        private final int[] rowStart;
        private final int[] slots;
        private final int[] slotOfColumn;
        private int[] columns;

        Rows(Mesh mesh, int[] useStart, int[] uses) {
            this.cells = mesh.cells();
            this.corners = mesh.dimension() + 1;
            this.useStart = useStart;
            this.uses = uses;
            rowStart = new int[mesh.nodeCount() + 1];
            columns = new int[mesh.nodeCount() + 2 * cells.length];
            slots = new int[Math.multiplyExact(cells.length, corners)];
            slotOfColumn = new int[mesh.nodeCount()];
            Arrays.fill(slotOfColumn, -1);
        }

        void collect(int row) {
            int begin = rowStart[row];
            int most = begin + 1 + (useStart[row + 1] - useStart[row]) * (corners - 1);
            if (most > columns.length) {
                columns = Arrays.copyOf(columns, most + most / 2);
            }
            int count = begin;
            slotOfColumn[row] = count;
            columns[count++] = row;
            for (int k = useStart[row]; k < useStart[row + 1]; k++) {
                int first = uses[k] - uses[k] % corners;
                for (int j = first; j < first + corners; j++) {
                    if (slotOfColumn[cells[j]] < begin) {
                        slotOfColumn[cells[j]] = count;
                        columns[count++] = cells[j];
                    }
                }
            }
            rowStart[row + 1] = count;
            SmallSorts.sort(columns, begin, count);
        }

        void findSlots(int row) {
            for (int slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
                slotOfColumn[columns[slot]] = slot;
            }
            for (int k = useStart[row]; k < useStart[row + 1]; k++) {
                int first = uses[k] - uses[k] % corners;
                for (int j = 0; j < corners; j++) {
                    slots[uses[k] * corners + j] = slotOfColumn[cells[first + j]];
                }
            }
        }
    }
}
