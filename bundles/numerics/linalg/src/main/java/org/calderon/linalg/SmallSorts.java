package org.calderon.linalg;

import java.util.Arrays;

/**
 * Sorts the few indices of one sparse row, for which the library's sort is slow to start and slow to compile.
 *
 * @deprecated It is a detail of sparse assembly. Use {@link java.util.Arrays#sort(int[], int, int)}.
 */
@Deprecated
public final class SmallSorts {
    private static final int SHORT = 48;

    private SmallSorts() {}

    /** Puts the values from {@code from} to {@code to - 1} in rising order. */
    public static void sort(int[] values, int from, int to) {
        if (to - from > SHORT) {
            Arrays.sort(values, from, to);
            return;
        }
        for (int k = from + 1; k < to; k++) {
            int value = values[k];
            int place = k;
            for (; place > from && values[place - 1] > value; place--) {
                values[place] = values[place - 1];
            }
            values[place] = value;
        }
    }
}
