package org.calderon.linalg;

/** A view in which entry (i, j) is {@code values[offset + i * rowStep + j * columnStep]}. */
record Block(double[] values, int offset, int rows, int columns, int rowStep, int columnStep) {
    static Block of(DenseMatrix matrix) {
        return new Block(matrix.values(), 0, matrix.rows(), matrix.columns(), matrix.columns(), 1);
    }

    Block transpose() {
        return new Block(values, offset, columns, rows, columnStep, rowStep);
    }

    int index(int row, int column) {
        return offset + row * rowStep + column * columnStep;
    }

    /** The part that starts at (top, left), cut off where this block ends. */
    Block part(int top, int left, int height, int width) {
        return new Block(
                values,
                index(top, left),
                Math.min(height, rows - top),
                Math.min(width, columns - left),
                rowStep,
                columnStep);
    }
}
