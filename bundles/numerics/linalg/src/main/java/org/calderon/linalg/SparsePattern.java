package org.calderon.linalg;

import java.util.Arrays;

/**
 * Where a sparse matrix has entries, in compressed rows. Matrices that share a pattern share its symbolic analysis.
 * The arrays are not copied and must not be changed.
 *
 * @param rowStart row i holds the entries {@code rowStart[i]} to {@code rowStart[i + 1] - 1}
 * @param columnIndex the column of each entry, rising within a row
 */
public record SparsePattern(int rows, int columns, int[] rowStart, int[] columnIndex) {
    public SparsePattern {
        if (rowStart.length != rows + 1 || rowStart[rows] != columnIndex.length) {
            throw new IllegalArgumentException("the row starts do not match the rows and entries");
        }
    }

    public int entries() {
        return columnIndex.length;
    }

    /** The index of entry (row, column), or -1 where there is none. */
    public int indexOf(int row, int column) {
        return Math.max(-1, Arrays.binarySearch(columnIndex, rowStart[row], rowStart[row + 1], column));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SparsePattern that
                && columns == that.columns
                && Arrays.equals(rowStart, that.rowStart)
                && Arrays.equals(columnIndex, that.columnIndex);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(rowStart) + Arrays.hashCode(columnIndex);
    }
}
