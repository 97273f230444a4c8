package org.calderon.linalg.ordering;

import java.util.Arrays;

/** An undirected graph: the neighbours of v are those from {@code start[v]} to {@code start[v + 1] - 1}. */
public record Graph(int[] start, int[] neighbours) {
    /** The graph of a symmetric matrix in compressed rows. */
    public static Graph withoutLoops(int[] rowStart, int[] columnIndex) {
        int[] start = new int[rowStart.length];
        int[] neighbours = new int[columnIndex.length];
        int count = 0;
        for (int v = 0; v + 1 < start.length; v++) {
            for (int e = rowStart[v]; e < rowStart[v + 1]; e++) {
                if (columnIndex[e] != v) {
                    neighbours[count++] = columnIndex[e];
                }
            }
            start[v + 1] = count;
        }
        return new Graph(start, neighbours);
    }

    int size() {
        return start.length - 1;
    }

    int degree(int v) {
        return start[v + 1] - start[v];
    }

    int largestDegree() {
        int largest = 0;
        for (int v = 0; v < size(); v++) {
            largest = Math.max(largest, degree(v));
        }
        return largest;
    }

    /** The number of edges, counted from both ends. */
    int arcs() {
        return start[size()];
    }

    /** The graph among the given vertices, which are numbered as they are listed. */
    Graph induced(int[] vertices) {
        int[] local = new int[size()];
        Arrays.fill(local, -1);
        int arcs = 0;
        for (int i = 0; i < vertices.length; i++) {
            local[vertices[i]] = i;
            arcs += degree(vertices[i]);
        }
        int[] newStart = new int[vertices.length + 1];
        int[] newNeighbours = new int[arcs];
        int count = 0;
        for (int i = 0; i < vertices.length; i++) {
            for (int e = start[vertices[i]]; e < start[vertices[i] + 1]; e++) {
                if (local[neighbours[e]] >= 0) {
                    newNeighbours[count++] = local[neighbours[e]];
                }
            }
            newStart[i + 1] = count;
        }
        return new Graph(newStart, newNeighbours);
    }

    /** The given vertices, numbered as they are listed, then their other neighbours; edges among those are left out. */
    Graph around(int[] vertices) {
        int own = vertices.length;
        int[] local = new int[size()];
        Arrays.fill(local, -1);
        for (int i = 0; i < own; i++) {
            local[vertices[i]] = i;
        }
        int count = own;
        int[] newStart = new int[size() + 1];
        for (int i = 0; i < own; i++) {
            newStart[i + 1] = degree(vertices[i]);
            for (int e = start[vertices[i]]; e < start[vertices[i] + 1]; e++) {
                int u = neighbours[e];
                if (local[u] < 0) {
                    local[u] = count++;
                }
                if (local[u] >= own) {
                    newStart[local[u] + 1]++;
                }
            }
        }
        for (int i = 0; i < count; i++) {
            newStart[i + 1] += newStart[i];
        }
        int[] next = Arrays.copyOf(newStart, count);
        int[] newNeighbours = new int[newStart[count]];
        for (int i = 0; i < own; i++) {
            for (int e = start[vertices[i]]; e < start[vertices[i] + 1]; e++) {
                int u = local[neighbours[e]];
                newNeighbours[next[i]++] = u;
                if (u >= own) {
                    newNeighbours[next[u]++] = i;
                }
            }
        }
        return new Graph(Arrays.copyOf(newStart, count + 1), newNeighbours);
    }
}
