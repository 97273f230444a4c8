package org.calderon.linalg.ordering;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Picks the order of elimination. The choice depends on the graph alone. */
public final class Orderings {
    /**
     * Dissection is tried when minimum degree leaves more operations than this for each matrix entry. From there on,
     * some tens of factorisations repay it.
     */
    private static final double DISSECTION_THRESHOLD = 1000;

    /** Below this many operations in all, a new JVM spends more on compiling the dissection than it can save. */
    private static final double LEAST_OPERATIONS = 2e8;

    private Orderings() {}

    public static EliminationTree choose(Graph graph) {
        EliminationTree greedy = minimumDegree(graph);
        if (greedy.operations() <= Math.max(LEAST_OPERATIONS, DISSECTION_THRESHOLD * (graph.arcs() + graph.size()))) {
            return greedy;
        }
        EliminationTree dissected = nestedDissection(graph);
        return dissected.operations() < greedy.operations() ? dissected : greedy;
    }

    static EliminationTree minimumDegree(Graph graph) {
        return graph.largestDegree() <= hubDegree(graph)
                ? MinimumDegree.tree(graph)
                : withHubsLast(graph, MinimumDegree::order);
    }

    static EliminationTree nestedDissection(Graph graph) {
        return withHubsLast(graph, NestedDissection::order);
    }

    private static double hubDegree(Graph graph) {
        return Math.max(10.0 * graph.arcs() / Math.max(1, graph.size()), 2 * Math.sqrt(graph.size()));
    }

    /** A vertex with very many neighbours, such as an electrode, would slow either method and ends up late anyway. */
    private static EliminationTree withHubsLast(Graph graph, BiFunction<Graph, Integer, int[]> method) {
        int n = graph.size();
        double limit = hubDegree(graph);
        if (graph.largestDegree() <= limit) {
            return EliminationTree.of(graph, method.apply(graph, n));
        }
        int[] hubs = IntStream.range(0, n).filter(v -> graph.degree(v) > limit).toArray();
        int[] others =
                IntStream.range(0, n).filter(v -> graph.degree(v) <= limit).toArray();
        int[] local = method.apply(graph.induced(others), others.length);
        int[] order = new int[n];
        Arrays.setAll(order, k -> k < local.length ? others[local[k]] : hubs[k - local.length]);
        return EliminationTree.of(graph, order);
    }
}
