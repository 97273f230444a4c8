package org.calderon.mesh;

/** A hash map from edges, whichever way round, to numbers that are not negative. */
final class EdgeMap {
    /** No edge has the key 0, which marks a free slot. */
    private long[] keys = new long[64];

    private int[] values = new int[64];
    private int size;

    static long key(int a, int b) {
        return ((long) Math.max(a, b) << 32) | Math.min(a, b);
    }

    /** The edge's number, or -1. */
    int get(int a, int b) {
        int slot = slot(key(a, b));
        return keys[slot] == 0 ? -1 : values[slot];
    }

    void put(int a, int b, int value) {
        if (2 * size >= keys.length) {
            long[] oldKeys = keys;
            int[] oldValues = values;
            keys = new long[2 * oldKeys.length];
            values = new int[keys.length];
            size = 0;
            for (int k = 0; k < oldKeys.length; k++) {
                if (oldKeys[k] != 0) {
                    store(oldKeys[k], oldValues[k]);
                }
            }
        }
        store(key(a, b), value);
    }

    private void store(long key, int value) {
        int slot = slot(key);
        size += keys[slot] == 0 ? 1 : 0;
        keys[slot] = key;
        values[slot] = value;
    }

    private int slot(long key) {
        int mask = keys.length - 1;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
