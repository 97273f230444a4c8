package org.calderon.internal.inversion;

import java.util.List;

/** Names a computation by a hash of its inputs, which is quick enough to take at every solve. */
public record Key(long hash) {
    public static Key of(String kind) {
        return new Key(0).with(kind);
    }

    public Key with(String word) {
        return with(word.chars().toArray());
    }

    public Key with(double... values) {
        long mixed = mix(hash, values.length);
        for (double value : values) {
            mixed = mix(mixed, Double.doubleToRawLongBits(value));
        }
        return new Key(mixed);
    }

    public Key with(int[] values) {
        long mixed = mix(hash, values.length);
        for (int value : values) {
            mixed = mix(mixed, value);
        }
        return new Key(mixed);
    }

    public Key with(List<double[]> arrays) {
        Key key = this;
        for (double[] array : arrays) {
            key = key.with(array);
        }
        return key;
    }

    /** Two rounds of multiplying and folding, so that a change of sign or exponent reaches every bit. */
    private static long mix(long state, long value) {
        long x = (state ^ value) * 0x9E3779B97F4A7C15L + 1;
        x = (x ^ x >>> 32) * 0xD6E8FEB86659FD93L;
        return x ^ x >>> 29;
    }
}
