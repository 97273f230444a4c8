package org.calderon.linalg.ordering;

import java.util.Arrays;

/**
 * The shape of a Cholesky factor L, with its columns numbered in postorder.
 *
 * @param order the vertex of each column
 * @param parent the first row below the diagonal in each column, or an earlier column of that row's supernode; else -1
 * @param below the number of entries below the diagonal in each column
 */
public record EliminationTree(int[] order, int[] parent, int[] below) {
    /** Takes time nearly linear in the size of the graph, however large the factor. */
    static EliminationTree of(Graph graph, int[] order) {
        EliminationTree shape = inPostorder(order, parents(graph, order), new int[order.length]);
        return new EliminationTree(shape.order, shape.parent, countBelow(graph, shape.order, shape.parent));
    }

    /** Renumbers a tree whose parents come after their children. */
    static EliminationTree inPostorder(int[] order, int[] parent, int[] below) {
        int n = order.length;
        int[] rank = postorderRanks(parent);
        EliminationTree tree = new EliminationTree(new int[n], new int[n], new int[n]);
        for (int j = 0; j < n; j++) {
            tree.order[rank[j]] = order[j];
            tree.parent[rank[j]] = parent[j] < 0 ? -1 : rank[parent[j]];
            tree.below[rank[j]] = below[j];
        }
        return tree;
    }

    /** The floating-point operations of the factorisation. */
    double operations() {
        double sum = 0;
        for (int count : below) {
            sum += (count + 1.0) * (count + 1.0);
        }
        return sum;
    }

    private static int[] inverse(int[] order) {
        int[] inverse = new int[order.length];
        for (int j = 0; j < order.length; j++) {
            inverse[order[j]] = j;
        }
        return inverse;
    }

    /** Column j adopts the present root of every earlier neighbour. */
    private static int[] parents(Graph graph, int[] order) {
        int[] column = inverse(order);
        int[] parent = new int[order.length];
        int[] ancestor = new int[order.length];
        for (int j = 0; j < order.length; j++) {
            parent[j] = -1;
            ancestor[j] = j;
            adopt(graph, order[j], column, parent, ancestor);
        }
        return parent;
    }

    private static void adopt(Graph graph, int vertex, int[] column, int[] parent, int[] ancestor) {
        int j = column[vertex];
        for (int e = graph.start()[vertex]; e < graph.start()[vertex + 1]; e++) {
            int i = column[graph.neighbours()[e]];
            if (i < j) {
                int root = root(ancestor, i);
                if (root != j) {
                    parent[root] = j;
                    ancestor[root] = j;
                }
            }
        }
    }

    private static int root(int[] ancestor, int node) {
        int i = node;
        while (ancestor[i] != i) {
            ancestor[i] = ancestor[ancestor[i]];
            i = ancestor[i];
        }
        return i;
    }

    /** Each subtree gets an interval as long as itself, within its parent's and with its root last. */
    private static int[] postorderRanks(int[] parent) {
        int n = parent.length;
        int[] size = new int[n];
        for (int j = 0; j < n; j++) {
            size[j]++;
            if (parent[j] >= 0) {
                size[parent[j]] += size[j];
            }
        }
        int[] rank = new int[n];
        int[] free = new int[n + 1];
        free[n] = n;
        for (int j = n - 1; j >= 0; j--) {
            int above = parent[j] < 0 ? n : parent[j];
            rank[j] = free[above] - 1;
            free[j] = rank[j];
            free[above] -= size[j];
        }
        return rank;
    }

    /**
     * Row i of L is the union of the tree's paths from the earlier neighbours of i up to i. Put +1 on each neighbour, −1
     * on the common ancestor of successive ones and −1 on i: the sum over the subtree of j is then 1 if L has the entry
     * (i, j) below its diagonal, and 0 otherwise.
     */
    private static int[] countBelow(Graph graph, int[] order, int[] parent) {
        int n = order.length;
        int[] column = inverse(order);
        int[] count = new int[n];
        int[] previous = new int[n];
        Arrays.fill(previous, -1);
        int[] ancestor = new int[n];
        Arrays.setAll(ancestor, j -> j);
        for (int j = 0; j < n; j++) {
            markPaths(graph, order[j], column, previous, ancestor, count);
            if (parent[j] >= 0) {
                ancestor[j] = parent[j];
            }
        }
        for (int j = 0; j < n; j++) {
            if (parent[j] >= 0) {
                count[parent[j]] += count[j];
            }
        }
        return count;
    }

    private static void markPaths(Graph graph, int vertex, int[] column, int[] previous, int[] ancestor, int[] count) {
        int j = column[vertex];
        for (int e = graph.start()[vertex]; e < graph.start()[vertex + 1]; e++) {
            int i = column[graph.neighbours()[e]];
            if (i > j) {
                count[j]++;
                count[previous[i] < 0 ? i : root(ancestor, previous[i])]--;
                previous[i] = j;
            }
        }
    }
}
