package org.calderon.linalg;

import java.util.Arrays;
import java.util.Objects;

/** Collects entries in any order. Entries in one place are summed, and zeros keep their place in the pattern. */
public final class SparseBuilder {
    private final int rows;
    private final int columns;
    private int[] entryRows = new int[64];
    private int[] entryColumns = new int[64];
    private double[] entryValues = new double[64];
    private int count;

    public SparseBuilder(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    public void add(int row, int column, double value) {
        if (count == entryRows.length) {
            entryRows = Arrays.copyOf(entryRows, 2 * count);
            entryColumns = Arrays.copyOf(entryColumns, 2 * count);
            entryValues = Arrays.copyOf(entryValues, 2 * count);
        }
        entryRows[count] = Objects.checkIndex(row, rows);
        entryColumns[count] = Objects.checkIndex(column, columns);
        entryValues[count++] = value;
    }

    /** Adds scale·block with its first entry at (row, column). */
    public void add(int row, int column, double scale, SparseMatrix block) {
        block.forEach((i, j, value) -> add(row + i, column + j, scale * value));
    }

    public SparseMatrix build() {
        int[] order = new int[count];
        Arrays.setAll(order, k -> k);
        order = sortedBy(entryRows, rows, sortedBy(entryColumns, columns, order));
        int[] rowStart = new int[rows + 1];
        int[] columnIndex = new int[count];
        double[] values = new double[count];
        int entries = 0;
        int lastRow = -1;
        for (int k : order) {
            if (entryRows[k] != lastRow || entryColumns[k] != columnIndex[entries - 1]) {
                lastRow = entryRows[k];
                rowStart[lastRow + 1]++;
                columnIndex[entries++] = entryColumns[k];
            }
            values[entries - 1] += entryValues[k];
        }
        for (int i = 0; i < rows; i++) {
            rowStart[i + 1] += rowStart[i];
        }
        SparsePattern pattern = new SparsePattern(rows, columns, rowStart, Arrays.copyOf(columnIndex, entries));
        return new SparseMatrix(pattern, Arrays.copyOf(values, entries));
    }

    /** A stable counting sort of {@code order} by {@code key}. */
    private static int[] sortedBy(int[] key, int range, int[] order) {
        int[] next = new int[range + 1];
        for (int k : order) {
            next[key[k] + 1]++;
        }
        for (int i = 0; i < range; i++) {
            next[i + 1] += next[i];
        }
        int[] sorted = new int[order.length];
        for (int k : order) {
            sorted[next[key[k]]++] = k;
        }
        return sorted;
    }
}
