package org.calderon.mesh;

import java.util.Arrays;
import java.util.BitSet;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** The nodes that a refinement adds, each in the middle of two earlier ones. */
final class Midpoints {
    /** Moving nodes onto the true surface leaves each cell at least this share of its volume. */
    private static final double KEPT_VOLUME = 0.3;

    private static final double LEAST_MOVE = 1.0 / 16;

    private final Mesh coarse;
    private final int oldNodes;
    private final EdgeMap nodeOfEdge = new EdgeMap();
    private final IntList ends = new IntList();
    private final BitSet isEnd = new BitSet();

    Midpoints(Mesh coarse) {
        this.coarse = coarse;
        oldNodes = coarse.nodeCount();
    }

    boolean has(int a, int b) {
        return isEnd.get(a) && isEnd.get(b) && nodeOfEdge.get(a, b) >= 0;
    }

    /** The node in the middle of an edge, made if need be. */
    int of(int a, int b) {
        int node = nodeOfEdge.get(a, b);
        if (node < 0) {
            node = nodeCount();
            nodeOfEdge.put(a, b, node);
            ends.add(a);
            ends.add(b);
            isEnd.set(a);
            isEnd.set(b);
        }
        return node;
    }

    SparseMatrix prolongation() {
        SparseBuilder matrix = new SparseBuilder(nodeCount(), oldNodes);
        for (int node = 0; node < nodeCount(); node++) {
            spread(matrix, node, node, 1);
        }
        return matrix.build();
    }

    /** The places of all nodes, with new boundary nodes as near the true surface as their cells allow. */
    double[] coordinates(int[] cells, BitSet onBoundary, Boundary boundary) {
        int d = coarse.dimension();
        double[] straight = place(onBoundary, Boundary.STRAIGHT);
        double[] x = place(onBoundary, boundary);
        double[] share = Vectors.filled(nodeCount(), 1);
        boolean settled = Arrays.equals(x, straight);
        while (!settled) {
            settled = true;
            for (int at = 0; at < cells.length; at += d + 1) {
                if (Simplices.determinant(x, d, cells, at) / Simplices.determinant(straight, d, cells, at)
                        >= KEPT_VOLUME) {
                    continue;
                }
                for (int k = at; k <= at + d; k++) {
                    int node = cells[k];
                    if (share[node] > 0) {
                        settled = false;
                        share[node] = share[node] > LEAST_MOVE ? share[node] / 2 : 0;
                        for (int i = node * d; i < (node + 1) * d; i++) {
                            x[i] = share[node] > 0 ? (x[i] + straight[i]) / 2 : straight[i];
                        }
                    }
                }
            }
        }
        return x;
    }

    private double[] place(BitSet onBoundary, Boundary boundary) {
        int d = coarse.dimension();
        double[] x = Arrays.copyOf(coarse.coordinates(), nodeCount() * d);
        double[] point = new double[d];
        for (int node = oldNodes; node < nodeCount(); node++) {
            for (int axis = 0; axis < d; axis++) {
                point[axis] = (x[end(node, 0) * d + axis] + x[end(node, 1) * d + axis]) / 2;
            }
            if (onBoundary.get(node)) {
                boundary.project(point);
            }
            System.arraycopy(point, 0, x, node * d, d);
        }
        return x;
    }

    private void spread(SparseBuilder matrix, int row, int node, double weight) {
        if (node < oldNodes) {
            matrix.add(row, node, weight);
        } else {
            spread(matrix, row, end(node, 0), weight / 2);
            spread(matrix, row, end(node, 1), weight / 2);
        }
    }

    private int end(int node, int end) {
        return ends.get(2 * (node - oldNodes) + end);
    }

    private int nodeCount() {
        return oldNodes + ends.size() / 2;
    }
}
