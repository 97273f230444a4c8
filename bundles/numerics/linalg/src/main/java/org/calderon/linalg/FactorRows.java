package org.calderon.linalg;

import static org.calderon.linalg.ActiveKernels.KERNELS;

/**
 * Consecutive rows of a Cholesky factor U that share their columns, and their part in a solve. Right-hand sides are
 * interleaved: unknown i has the {@code width} values from {@code x[i * width]}.
 *
 * @param values entry (p, j) is at {@code offset + p * stride + j}, for j ≥ p
 * @param unknowns column j belongs to unknown {@code unknowns[start + j]}; those of the pivots are consecutive
 */
record FactorRows(double[] values, int offset, int stride, int pivots, int size, int[] unknowns, int start) {
    private static final int BLOCK = 48;

    /** One step of solving Uᵀ·y = x in place. */
    void forward(double[] x, int width) {
        int own = unknowns[start] * width;
        if (isZero(x, own, own + pivots * width)) {
            return; // Loads at electrodes reach only their ancestors in the tree.
        }
        for (int first = 0; first < pivots; first += BLOCK) {
            int end = Math.min(pivots, first + BLOCK);
            for (int top = first; top < end; top += 4) {
                int bottom = Math.min(end, top + 4);
                if (top > first) {
                    scatter(first, top, top, bottom, x, width);
                }
                for (int p = top; p < bottom; p++) {
                    KERNELS.updateRow(
                            width,
                            p - top,
                            values,
                            offset + top * stride + p,
                            stride,
                            x,
                            own + top * width,
                            width,
                            own + p * width,
                            1 / values[offset + p * stride + p]);
                }
            }
            scatter(first, end, end, size, x, width);
        }
    }

    private static boolean isZero(double[] x, int from, int to) {
        int i = from;
        while (i < to && x[i] == 0) {
            i++;
        }
        return i == to;
    }

    /** Subtracts the share of the solved pivots from first to end from the unknowns of columns from left to right. */
    private void scatter(int first, int end, int left, int right, double[] x, int width) {
        int solved = unknowns[start + first] * width;
        int row = offset + first * stride;
        int j = left;
        for (; j + 4 <= right; j += 4) {
            int at = start + j;
            KERNELS.updateFourRows(
                    width,
                    end - first,
                    values,
                    row + j,
                    1,
                    stride,
                    x,
                    solved,
                    width,
                    unknowns[at] * width,
                    unknowns[at + 1] * width,
                    unknowns[at + 2] * width,
                    unknowns[at + 3] * width);
        }
        for (; j < right; j++) {
            KERNELS.updateRow(
                    width, end - first, values, row + j, stride, x, solved, width, unknowns[start + j] * width, 1);
        }
    }

    /** One step of solving U·y = x in place. The unknowns are gathered in {@code work}, of length size·width. */
    void backward(double[] x, int width, double[] work) {
        int own = unknowns[start] * width;
        System.arraycopy(x, own, work, 0, pivots * width);
        for (int j = pivots; j < size; j++) {
            System.arraycopy(x, unknowns[start + j] * width, work, j * width, width);
        }
        int end = pivots;
        for (; end >= 4; end -= 4) {
            int at = (end - 4) * width;
            KERNELS.updateFourRows(
                    width,
                    size - end,
                    values,
                    offset + (end - 4) * stride + end,
                    stride,
                    1,
                    work,
                    end * width,
                    width,
                    at,
                    at + width,
                    at + 2 * width,
                    at + 3 * width);
            substitute(end - 4, end, end, work, width);
        }
        substitute(0, end, size, work, width);
        System.arraycopy(work, 0, x, own, pivots * width);
    }

    /** Solves for the pivots from end − 1 down to first, given that columns from {@code right} on are dealt with. */
    private void substitute(int first, int end, int right, double[] work, int width) {
        for (int p = end - 1; p >= first; p--) {
            int diagonal = offset + p * stride + p;
            KERNELS.updateRow(
                    width,
                    right - p - 1,
                    values,
                    diagonal + 1,
                    1,
                    work,
                    (p + 1) * width,
                    width,
                    p * width,
                    1 / values[diagonal]);
        }
    }

    /** The forward step for one right-hand side; {@code work} has length size. */
    void forward(double[] x, double[] work) {
        gather(x, work);
        for (int p = 0; p < pivots; p++) {
            int row = offset + p * stride;
            double solved = work[p] / values[row + p];
            work[p] = solved;
            for (int j = p + 1; j < size; j++) {
                work[j] -= values[row + j] * solved;
            }
        }
        for (int j = 0; j < size; j++) {
            x[unknowns[start + j]] = work[j];
        }
    }

    /** The backward step for one right-hand side. */
    void backward(double[] x, double[] work) {
        gather(x, work);
        for (int p = pivots - 1; p >= 0; p--) {
            int row = offset + p * stride;
            work[p] = (work[p] - Vectors.dot(values, row + p + 1, work, p + 1, size - p - 1)) / values[row + p];
        }
        System.arraycopy(work, 0, x, unknowns[start], pivots);
    }

    private void gather(double[] x, double[] work) {
        for (int j = 0; j < size; j++) {
            work[j] = x[unknowns[start + j]];
        }
    }
}
