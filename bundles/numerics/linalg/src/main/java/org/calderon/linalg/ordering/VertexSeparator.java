package org.calderon.linalg.ordering;

import java.util.Arrays;

/**
 * Splits a graph into two sides, 0 and 1, and a light set of vertices between them. The split is found on a coarsened
 * graph and improved on each finer one by moves in the manner of Fiduccia and Mattheyses.
 */
final class VertexSeparator {
    static final byte BETWEEN = 2;

    private static final int COARSEST = 80;
    private static final int SEEDS = 4;
    private static final int PASSES = 12;
    private static final int KEYS = 256;
    private static final int PATIENCE = 300;
    private static final double LARGEST_SIDE = 0.7;

    private final GraphLevel graph;
    private final byte[] side;
    private final int[] sideWeight = new int[3];
    private final Buckets queue;
    private final int keyUnit;

    /** For a vertex in the separator, by how much its move would make the separator heavier. */
    private final int[] loss;

    /** The separator at the start of a pass, then each vertex that was pulled in, or as ~v moved out. */
    private int[] log = new int[64];

    private int logged;

    private VertexSeparator(GraphLevel graph, byte[] side) {
        this.graph = graph;
        this.side = side;
        this.queue = new Buckets(graph.size(), KEYS);
        this.keyUnit = Math.max(1, graph.totalWeight() / (8 * graph.size()));
        this.loss = new int[graph.size()];
        for (int v = 0; v < side.length; v++) {
            sideWeight[side[v]] += graph.weight()[v];
            if (side[v] == BETWEEN) {
                record(v);
            }
        }
    }

    /** The side of each vertex. */
    static byte[] find(GraphLevel graph) {
        return split(graph).side;
    }

    private static VertexSeparator split(GraphLevel graph) {
        if (graph.size() > COARSEST) {
            int[] coarseOf = new int[graph.size()];
            GraphLevel coarse = graph.coarsen(coarseOf);
            if (coarse.size() < 0.9 * graph.size()) {
                byte[] coarseSide = split(coarse).side;
                byte[] side = new byte[graph.size()];
                for (int v = 0; v < side.length; v++) {
                    side[v] = coarseSide[coarseOf[v]];
                }
                return new VertexSeparator(graph, side).improve();
            }
        }
        VertexSeparator best = grow(graph, 0);
        for (int seed = 1; seed < SEEDS; seed++) {
            VertexSeparator other = grow(graph, seed * (graph.size() - 1) / (SEEDS - 1));
            best = other.cost() < best.cost() ? other : best;
        }
        return best;
    }

    /** Grows side 0 breadth first to nearly half the weight; its frontier is the separator. */
    private static VertexSeparator grow(GraphLevel graph, int seed) {
        byte[] side = new byte[graph.size()];
        Arrays.fill(side, (byte) 1);
        int[] visited = new int[graph.size()];
        int count = 0;
        int restart = seed;
        for (int head = 0, grown = 0; grown < 0.4 * graph.totalWeight(); head++) {
            if (head == count) {
                while (side[restart] != 1) {
                    restart = (restart + 1) % side.length;
                }
                visited[count++] = restart;
            }
            int v = visited[head];
            side[v] = 0;
            grown += graph.weight()[v];
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                int u = graph.neighbours()[e];
                if (side[u] == 1) {
                    side[u] = BETWEEN;
                    visited[count++] = u;
                }
            }
        }
        return new VertexSeparator(graph, side).improve();
    }

    /** The separator's weight over the product of the sides', which accepts imbalance only where it pays. */
    private double cost() {
        return (sideWeight[BETWEEN] + 1.0) / ((sideWeight[0] + 1.0) * (sideWeight[1] + 1.0));
    }

    private VertexSeparator improve() {
        int target = sideWeight[0] < sideWeight[1] ? 0 : 1;
        for (int pass = 0, failures = 0; pass < PASSES && failures < 2; pass++, target = 1 - target) {
            failures = pushTowards(target) ? 0 : failures + 1;
        }
        return this;
    }

    /** Moves vertices to one side, cheapest first and uphill too, then returns to the best state that was seen. */
    private boolean pushTowards(int target) {
        int members = logged;
        for (int k = 0; k < members; k++) {
            enqueue(log[k], 1 - target);
        }
        double bestCost = cost();
        int best = members;
        int patience = Math.min(PATIENCE, 2 * members);
        for (int idle = 0; idle < patience; idle++) {
            int v = queue.poll();
            if (v < 0 || sideWeight[target] + graph.weight()[v] > LARGEST_SIDE * graph.totalWeight()) {
                break;
            }
            move(v, target);
            if (cost() < bestCost) {
                bestCost = cost();
                best = logged;
                idle = -1;
            }
        }
        rollBack(best, 1 - target);
        return best > members;
    }

    /** The neighbours of v on the other side must take its place in the separator. */
    private void move(int v, int target) {
        assign(v, target);
        record(~v);
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            int u = graph.neighbours()[e];
            if (side[u] == 1 - target) {
                pull(u, 1 - target);
            }
        }
    }

    private void pull(int v, int other) {
        assign(v, BETWEEN);
        record(v);
        int sum = -graph.weight()[v];
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            int u = graph.neighbours()[e];
            if (side[u] == other) {
                sum += graph.weight()[u];
            } else if (side[u] == BETWEEN) {
                queue.remove(u);
                setLoss(u, loss[u] - graph.weight()[v]);
            }
        }
        setLoss(v, sum);
    }

    private void enqueue(int v, int other) {
        int sum = -graph.weight()[v];
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            int u = graph.neighbours()[e];
            sum += side[u] == other ? graph.weight()[u] : 0;
        }
        setLoss(v, sum);
    }

    private void setLoss(int v, int value) {
        loss[v] = value;
        queue.add(v, Math.max(0, Math.min(KEYS - 1, KEYS / 4 + value / keyUnit)));
    }

    /** Undoes the log from {@code keep} on, empties the queue, and leaves just the separator in the log. */
    private void rollBack(int keep, int other) {
        for (int k = logged - 1; k >= 0; k--) {
            int entry = log[k];
            if (entry >= 0) {
                queue.remove(entry);
            }
            if (k >= keep) {
                assign(entry < 0 ? ~entry : entry, entry < 0 ? BETWEEN : other);
            }
        }
        logged = 0;
        for (int k = 0; k < keep; k++) {
            if (log[k] >= 0 && side[log[k]] == BETWEEN) {
                log[logged++] = log[k];
            }
        }
    }

    private void assign(int v, int to) {
        sideWeight[side[v]] -= graph.weight()[v];
        sideWeight[to] += graph.weight()[v];
        side[v] = (byte) to;
    }

    private void record(int entry) {
        if (logged == log.length) {
            log = Arrays.copyOf(log, 2 * logged);
        }
        log[logged++] = entry;
    }
}
