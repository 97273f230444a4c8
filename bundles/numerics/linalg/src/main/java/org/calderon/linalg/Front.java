package org.calderon.linalg;

import static org.calderon.linalg.ActiveKernels.KERNELS;
import static org.calderon.linalg.ActiveKernels.WIDTH;

/**
 * The upper triangle of a dense symmetric matrix under elimination, row by row. Each row ends in padding that the
 * kernels may run into. What lies in the padding or below the diagonal never reaches the upper triangle.
 */
record Front(double[] values, int size) {
    /** The rest of a large front is updated once for this many pivots, which are themselves eliminated in blocks. */
    private static final int PANEL = 256;

    private static final int BLOCK = 64;
    private static final int STRIP = 96;

    /** Below this many rows from the middle of a panel on, packing costs more than it saves. */
    private static final int PACKED_SIZE = 192;

    /** The array length that a front of this size needs. */
    static int length(int size) {
        return Math.multiplyExact(size, size + WIDTH);
    }

    static Front copyOf(DenseMatrix matrix) {
        int n = matrix.rows();
        if (matrix.columns() != n) {
            throw new IllegalArgumentException("a " + n + " x " + matrix.columns() + " matrix is not square");
        }
        Front front = new Front(new double[length(n)], n);
        for (int i = 0; i < n; i++) {
            System.arraycopy(matrix.values(), i * n + i, front.values, i * front.stride() + i, n - i);
        }
        return front;
    }

    Block block() {
        return new Block(values, 0, size, size, stride(), 1);
    }

    int stride() {
        return size + WIDTH;
    }

    /**
     * Turns the first rows into those of U in A = UᵀU, and the others into the Schur complement.
     *
     * @return the first row whose pivot is not positive, or -1
     */
    int eliminate(int pivots) {
        for (int first = 0; first < pivots; first += BLOCK) {
            int end = Math.min(pivots, first + BLOCK);
            int panel = first - first % PANEL;
            int panelEnd = Math.min(pivots, panel + PANEL);
            boolean large = size - (panel + panelEnd) / 2 >= PACKED_SIZE && size - panelEnd >= WIDTH;
            int right = large ? first + ActiveKernels.padded(end - first) : size;
            int failed = factorRows(first, end, right);
            if (failed >= 0) {
                return failed;
            }
            if (large) {
                finishStrips(first, end, right);
                updateLarge(end == panelEnd ? panel : first, end, panelEnd);
            } else {
                for (int row = end; row < size; row += 4) {
                    subtract(first, end, row, Math.min(size, row + 4), row, size);
                }
            }
        }
        return -1;
    }

    /** Finishes the rows from first to end, as far as column {@code right} rounded up to the kernels' width. */
    private int factorRows(int first, int end, int right) {
        int stride = stride();
        for (int top = first; top < end; top += 4) {
            int bottom = Math.min(end, top + 4);
            // Where a strip follows, stay aligned so as to stop exactly at its edge.
            int left = right == size ? top : top - (top - first) % WIDTH;
            subtract(first, top, top, bottom, left, right);
            for (int row = top; row < bottom; row++) {
                double pivot = values[row * stride + row];
                for (int p = top; p < row; p++) {
                    pivot -= values[p * stride + row] * values[p * stride + row];
                }
                if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                    return row;
                }
                double diagonal = Math.sqrt(pivot);
                finishRow(top, row, left, right, 1 / diagonal);
                values[row * stride + row] = diagonal;
            }
        }
        return -1;
    }

    /** Finishes the rows from first to end beyond column {@code right}. */
    private void finishStrips(int first, int end, int right) {
        int stride = stride();
        Parallel.forRangesIf(end - first > BLOCK / 3, size - right, STRIP, (from, to) -> {
            for (int top = first; top < end; top += 4) {
                int bottom = Math.min(end, top + 4);
                subtract(first, top, top, bottom, right + from, right + to);
                for (int row = top; row < bottom; row++) {
                    finishRow(top, row, right + from, right + to, 1 / values[row * stride + row]);
                }
            }
        });
    }

    /** Applies the finished rows from first to end to the rest of their panel or, if it has ended, to all below it. */
    private void updateLarge(int first, int end, int panelEnd) {
        Block finished = block().part(first, end, end - first, size);
        if (end == panelEnd) {
            BlockProduct.addGram(-1, finished, block().part(end, end, size, size));
        } else {
            BlockProduct.add(
                    -1,
                    finished.transpose().part(0, 0, panelEnd - end, size),
                    finished,
                    block().part(end, end, panelEnd - end, size));
        }
    }

    /** Applies the finished rows from first to end to at most four rows, from top to bottom. */
    private void subtract(int first, int end, int top, int bottom, int left, int right) {
        if (first == end) {
            return;
        }
        int stride = stride();
        int source = first * stride;
        int at = top * stride + left;
        if (bottom - top == 4) {
            KERNELS.updateFourRows(
                    right - left,
                    end - first,
                    values,
                    source + top,
                    1,
                    stride,
                    values,
                    source + left,
                    stride,
                    at,
                    at + stride,
                    at + 2 * stride,
                    at + 3 * stride);
            return;
        }
        for (int row = top; row < bottom; row++, at += stride) {
            KERNELS.updateRow(
                    right - left, end - first, values, source + row, stride, values, source + left, stride, at, 1);
        }
    }

    private void finishRow(int top, int row, int left, int right, double scale) {
        int stride = stride();
        KERNELS.updateRow(
                right - left,
                row - top,
                values,
                top * stride + row,
                stride,
                values,
                top * stride + left,
                stride,
                row * stride + left,
                scale);
    }
}
