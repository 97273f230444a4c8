package org.calderon.linalg.ordering;

import java.util.Arrays;

/** A priority queue of vertices with small whole keys. Among equal keys, the vertex added last comes first. */
final class Buckets {
    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private final int[] keys;
    private int lowest;

    /** Keys run from 0 to {@code range - 1}. */
    Buckets(int vertices, int range) {
        head = new int[range];
        next = new int[vertices];
        previous = new int[vertices];
        keys = new int[vertices];
        Arrays.fill(head, -1);
        Arrays.fill(keys, -1);
        lowest = range;
    }

    /** The vertex must not be in the queue. */
    void add(int v, int key) {
        keys[v] = key;
        previous[v] = -1;
        next[v] = head[key];
        if (next[v] >= 0) {
            previous[next[v]] = v;
        }
        head[key] = v;
        lowest = Math.min(lowest, key);
    }

    /** Does nothing if the vertex is not in the queue. */
    void remove(int v) {
        if (keys[v] < 0) {
            return;
        }
        if (previous[v] >= 0) {
            next[previous[v]] = next[v];
        } else {
            head[keys[v]] = next[v];
        }
        if (next[v] >= 0) {
            previous[next[v]] = previous[v];
        }
        keys[v] = -1;
    }

    /** Removes and returns a vertex with the lowest key, or -1 if there is none. */
    int poll() {
        while (lowest < head.length && head[lowest] < 0) {
            lowest++;
        }
        if (lowest == head.length) {
            return -1;
        }
        int v = head[lowest];
        remove(v);
        return v;
    }
}
