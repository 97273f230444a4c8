package org.calderon.linalg.ordering;

import java.util.Arrays;

/**
 * Approximate minimum degree, the method of Amestoy, Davis and Duff. An eliminated vertex becomes an element, which
 * stands for the clique of its neighbours, so the graph never grows. Variables with the same neighbours are merged.
 */
final class MinimumDegree {
    private final int free;

    /** A variable lists its elements and then its variables; an element lists its variables. */
    private int[] lists;

    private int used;
    private final int[] start;
    private final int[] length;
    private final int[] elements;

    /** The vertices that a variable stands for: 0 once it is gone, negated while it lies in the newest element. */
    private final int[] weight;

    /** A bound on a variable's external degree; an element's weight, or -1 once it is absorbed. */
    private final int[] degree;

    /** The weight of an element outside the newest one, valid if {@code measuredAt} names that one. */
    private final int[] outside;

    private final int[] measuredAt;

    /** Links the vertices of a variable in a ring. */
    private final int[] ring;

    private final int[] hash;
    private final int[] hashHead;
    private final int[] hashNext;
    private final int[] markedBy;
    private int mark;
    private final Buckets queue;
    private final int[] order;
    private int ordered;

    private MinimumDegree(Graph graph, int free) {
        int n = graph.size();
        this.free = free;
        used = graph.arcs();
        lists = Arrays.copyOf(graph.neighbours(), 2 * used + n);
        start = Arrays.copyOf(graph.start(), n);
        length = new int[n];
        elements = new int[n];
        weight = new int[n];
        degree = new int[n];
        outside = new int[n];
        measuredAt = new int[n];
        ring = new int[n];
        hash = new int[n];
        hashHead = new int[Integer.highestOneBit(Math.min(n, 4096) + 1)];
        hashNext = new int[n];
        markedBy = new int[n];
        queue = new Buckets(n, n + 1);
        order = new int[free];
        Arrays.fill(hashHead, -1);
        for (int v = 0; v < n; v++) {
            length[v] = graph.degree(v);
            degree[v] = length[v];
            weight[v] = 1;
            measuredAt[v] = -1;
            ring[v] = v;
            if (v < free) {
                queue.add(v, degree[v]);
            }
        }
    }

    /** Orders the vertices below {@code free}. The others count in degrees, but are left for later. */
    static int[] order(Graph graph, int free) {
        MinimumDegree state = new MinimumDegree(graph, free);
        while (state.ordered < free) {
            state.eliminate(state.queue.poll());
        }
        return state.order;
    }

    /**
     * Orders all vertices, and reads the tree off the elements. The vertices that go with one pivot form a chain, whose
     * children all hang from its first column.
     */
    static EliminationTree tree(Graph graph) {
        int n = graph.size();
        MinimumDegree state = new MinimumDegree(graph, n);
        int[] chainOf = new int[n];
        int[] parent = new int[n];
        int[] below = new int[n];
        while (state.ordered < n) {
            int first = state.ordered;
            int pivot = state.queue.poll();
            state.eliminate(pivot);
            for (int j = first; j < state.ordered; j++) {
                chainOf[state.order[j]] = first;
                parent[j] = j + 1;
                below[j] = state.degree[pivot] + state.ordered - 1 - j;
            }
        }
        for (int j = 0; j < n; j++) {
            int first = chainOf[state.order[j]];
            if (j + 1 == n || chainOf[state.order[j + 1]] != first) {
                parent[j] = state.earliestChain(state.order[first], chainOf);
            }
        }
        return EliminationTree.inPostorder(state.order, parent, below);
    }

    private int earliestChain(int element, int[] chainOf) {
        int earliest = Integer.MAX_VALUE;
        for (int k = start[element], end = k + length[element]; k < end; k++) {
            earliest = Math.min(earliest, chainOf[lists[k]]);
        }
        return length[element] == 0 ? -1 : earliest;
    }

    private void eliminate(int pivot) {
        emit(pivot);
        formElement(pivot);
        int from = start[pivot];
        int to = from + length[pivot];
        for (int k = from; k < to; k++) {
            measureElements(lists[k], pivot);
        }
        for (int k = from; k < to; k++) {
            prune(lists[k], pivot);
        }
        for (int k = from; k < to; k++) {
            mergeTwins(lists[k]);
        }
        requeue(pivot);
    }

    private void emit(int variable) {
        int v = variable;
        do {
            order[ordered++] = v;
            v = ring[v];
        } while (v != variable);
        weight[variable] = 0;
    }

    /** The new element is the union of the pivot's variables and elements, and absorbs the latter. */
    private void formElement(int pivot) {
        if (used + weight.length > lists.length) {
            lists = Arrays.copyOf(lists, lists.length + lists.length / 2 + weight.length);
        }
        int begin = used;
        int split = start[pivot] + elements[pivot];
        for (int k = start[pivot]; k < split; k++) {
            int element = lists[k];
            if (degree[element] >= 0) {
                collect(start[element], start[element] + length[element]);
                degree[element] = -1;
            }
        }
        collect(split, start[pivot] + length[pivot]);
        start[pivot] = begin;
        length[pivot] = used - begin;
    }

    private void collect(int from, int to) {
        for (int k = from; k < to; k++) {
            int v = lists[k];
            if (weight[v] > 0) {
                weight[v] = -weight[v];
                lists[used++] = v;
                queue.remove(v);
            }
        }
    }

    private void measureElements(int v, int pivot) {
        for (int k = start[v], end = k + elements[v]; k < end; k++) {
            int element = lists[k];
            outside[element] = (measuredAt[element] == pivot ? outside[element] : degree[element]) + weight[v];
            measuredAt[element] = pivot;
        }
    }

    /** Drops from the list of v all that the new element covers, and bounds its degree outside that element. */
    private void prune(int v, int pivot) {
        int begin = start[v];
        int split = begin + elements[v];
        int at = begin;
        long external = 0;
        int sum = 0;
        for (int k = begin; k < split; k++) {
            int element = lists[k];
            if (outside[element] > 0) {
                external += outside[element];
                sum += element;
                lists[at++] = element;
            } else {
                degree[element] = -1;
            }
        }
        int firstVariable = at;
        for (int k = split, end = begin + length[v]; k < end; k++) {
            int u = lists[k];
            if (weight[u] > 0) {
                external += weight[u];
                sum += u;
                lists[at++] = u;
            }
        }
        if (at == begin && v < free) {
            emit(v); // It has no neighbour outside the element, so it causes no fill.
            return;
        }
        // There is room: v has lost either the pivot or an element of the pivot.
        lists[at] = lists[firstVariable];
        lists[firstVariable] = pivot;
        elements[v] = firstVariable - begin + 1;
        length[v] = at - begin + 1;
        degree[v] = (int) Math.min(degree[v], external);
        if (v < free) {
            hash[v] = sum;
            int slot = sum & (hashHead.length - 1);
            hashNext[v] = hashHead[slot];
            hashHead[slot] = v;
        }
    }

    /** Merges the variables with equal lists among those that share the hash slot of this one. */
    private void mergeTwins(int variable) {
        int slot = hash[variable] & (hashHead.length - 1);
        for (int v = hashHead[slot]; v >= 0; v = hashNext[v]) {
            for (int u = hashNext[v]; u >= 0 && weight[v] != 0; u = hashNext[u]) {
                if (weight[u] != 0 && hash[u] == hash[v] && sameList(u, v)) {
                    weight[v] += weight[u];
                    weight[u] = 0;
                    int after = ring[v];
                    ring[v] = ring[u];
                    ring[u] = after;
                }
            }
        }
        hashHead[slot] = -1;
    }

    private boolean sameList(int u, int v) {
        if (length[u] != length[v]) {
            return false;
        }
        mark++;
        for (int k = start[v]; k < start[v] + length[v]; k++) {
            markedBy[lists[k]] = mark;
        }
        for (int k = start[u]; k < start[u] + length[u]; k++) {
            if (markedBy[lists[k]] != mark) {
                return false;
            }
        }
        return true;
    }

    private void requeue(int pivot) {
        int begin = start[pivot];
        int total = 0;
        used = begin;
        for (int k = begin; k < begin + length[pivot]; k++) {
            int v = lists[k];
            if (weight[v] != 0) {
                weight[v] = -weight[v];
                total += weight[v];
                lists[used++] = v;
            }
        }
        length[pivot] = used - begin;
        degree[pivot] = total;
        for (int k = begin; k < used; k++) {
            int v = lists[k];
            degree[v] = Math.min(degree[v] + total, weight.length - ordered) - weight[v];
            if (v < free) {
                queue.add(v, degree[v]);
            }
        }
    }
}
