package org.calderon.linalg.ordering;

import java.util.Arrays;

/** A graph in a coarsening sequence. Weights count the vertices and edges of the finest graph that each stands for. */
record GraphLevel(int size, int[] start, int[] neighbours, int[] edgeWeight, int[] weight, int totalWeight) {
    /** No vertex may grow beyond this part of the whole, or the coarsest graph could not be halved. */
    private static final int LEAST_PARTS = 40;

    /** The graph among the vertices below {@code size}. */
    static GraphLevel finest(Graph graph, int size) {
        int[] start = new int[size + 1];
        int[] neighbours = new int[graph.start()[size]];
        int count = 0;
        for (int v = 0; v < size; v++) {
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                if (graph.neighbours()[e] < size) {
                    neighbours[count++] = graph.neighbours()[e];
                }
            }
            start[v + 1] = count;
        }
        int[] ones = new int[Math.max(size, count)];
        Arrays.fill(ones, 1);
        return new GraphLevel(size, start, neighbours, ones, ones, size);
    }

    /** Contracts a matching of heavy edges, and fills {@code coarseOf} with the new number of each vertex. */
    GraphLevel coarsen(int[] coarseOf) {
        int[] mate = new int[size];
        Arrays.fill(mate, -1);
        int count = 0;
        for (int v = 0; v < size; v++) {
            if (mate[v] < 0) {
                int u = bestMate(v, mate);
                mate[v] = u;
                mate[u] = v;
                coarseOf[v] = count;
                coarseOf[u] = count++;
            }
        }
        int arcs = start[size] - 2 * (size - count);
        GraphLevel coarse =
                new GraphLevel(count, new int[count + 1], new int[arcs], new int[arcs], new int[count], totalWeight);
        int[] slot = new int[count];
        Arrays.fill(slot, -1);
        for (int v = 0; v < size; v++) {
            if (mate[v] >= v) {
                coarse.start[coarseOf[v] + 1] = coarse.start[coarseOf[v]];
                coarse.absorb(this, v, coarseOf, slot);
                if (mate[v] != v) {
                    coarse.absorb(this, mate[v], coarseOf, slot);
                }
            }
        }
        return coarse;
    }

    /** The unmatched neighbour with the heaviest edge for its weight, which keeps clusters round; else v itself. */
    private int bestMate(int v, int[] mate) {
        int room = totalWeight / LEAST_PARTS - weight[v];
        int best = v;
        long bestEdge = 0;
        for (int e = start[v]; e < start[v + 1]; e++) {
            int u = neighbours[e];
            if (mate[u] < 0 && weight[u] <= room && (long) edgeWeight[e] * weight[best] > bestEdge * weight[u]) {
                best = u;
                bestEdge = edgeWeight[e];
            }
        }
        return best;
    }

    /** Adds a fine vertex to the last coarse one. {@code slot} remembers where each neighbour was last stored. */
    private void absorb(GraphLevel fine, int v, int[] coarseOf, int[] slot) {
        int c = coarseOf[v];
        int begin = start[c];
        int end = start[c + 1];
        weight[c] += fine.weight[v];
        for (int e = fine.start[v]; e < fine.start[v + 1]; e++) {
            int u = coarseOf[fine.neighbours[e]];
            if (u != c) {
                if (slot[u] < begin) {
                    slot[u] = end;
                    neighbours[end++] = u;
                }
                edgeWeight[slot[u]] += fine.edgeWeight[e];
            }
        }
        start[c + 1] = end;
    }
}
