package org.calderon.format.inclusions;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparsePattern;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/**
 * The connected region about a peak of the contrast in which that is at least half as strong.
 *
 * @param node that of the peak
 * @param contrast its value there, with its sign
 */
record Inclusion(int node, double contrast, BitSet nodes, Extent extent) {

    static Inclusion about(int peak, P1Space space, double[] contrast) {
        IntToDoubleFunction excess = node -> contrast[node] / contrast[peak] - 0.5;
        BitSet nodes = flood(space.pattern(), peak, excess);
        Mesh mesh = space.mesh();
        int corners = mesh.dimension() + 1;
        BitSet touched = new BitSet();
        for (int k = 0; k < mesh.cells().length; k++) {
            if (nodes.get(mesh.cells()[k])) {
                touched.set(k / corners);
            }
        }
        Extent extent = new Extent(mesh.dimension());
        touched.stream().forEach(cell -> {
            double[][] points = new double[corners][];
            Arrays.setAll(points, corner -> mesh.point(mesh.cellNode(cell, corner)));
            double[] values = Vectors.of(corners, corner -> excess.applyAsDouble(mesh.cellNode(cell, corner)));
            extent.addPositivePart(points, values, space.geometry().volumes()[cell]);
        });
        return new Inclusion(peak, contrast[peak], nodes, extent);
    }

    /** Contrast times size, which is roughly what distant sensors see of it. */
    double strength() {
        return Math.abs(contrast) * extent.size();
    }

    private static BitSet flood(SparsePattern neighbours, int first, IntToDoubleFunction excess) {
        BitSet reached = new BitSet();
        reached.set(first);
        Deque<Integer> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            int node = open.pop();
            for (int at = neighbours.rowStart()[node]; at < neighbours.rowStart()[node + 1]; at++) {
                int next = neighbours.columnIndex()[at];
                if (!reached.get(next) && excess.applyAsDouble(next) > 0) {
                    reached.set(next);
                    open.push(next);
                }
            }
        }
        return reached;
    }
}
