package org.calderon.fem;

import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseMatrix;

/** One thread's workspace for some columns of {@link GradientProducts#weighted}. */
final class ProductBlock {
    /** The rows that are summed together, which share their indices and weights. */
    static final int ROWS = 4;

    private final P1Space space;
    private final DenseMatrix functions;
    private final SparseMatrix byColumn;
    private final int dimension;
    private final double[] derivatives;

    /** One more than a cell's number within the block, or 0. */
    private final int[] localOfCell;

    /** The number within the block of the cell of each weight. */
    private int[] local = {};

    /** For each function and axis, the derivative on each cell of the block. */
    private double[][] slopes = {};

    private double[][] products = {};
    private int cells;
    private int from;
    private int to;

    /** The weights have a column for each cell. */
    ProductBlock(P1Space space, DenseMatrix functions, SparseMatrix byColumn) {
        this.space = space;
        this.functions = functions;
        this.byColumn = byColumn;
        this.dimension = space.mesh().dimension();
        this.derivatives = new double[functions.columns()];
        this.localOfCell = new int[space.mesh().cellCount()];
    }

    /** Computes the gradients on the cells that these columns weigh. */
    void load(int from, int to) {
        this.from = from;
        this.to = to;
        int begin = byColumn.pattern().rowStart()[from];
        int end = byColumn.pattern().rowStart()[to];
        int[] cellOf = byColumn.pattern().columnIndex();
        if (slopes.length == 0 || local.length < end - begin) {
            local = new int[(end - begin) * 5 / 4];
            slopes = new double[functions.columns() * dimension][local.length];
            products = new double[ROWS][local.length];
        }
        cells = 0;
        for (int at = begin; at < end; at++) {
            if (localOfCell[cellOf[at]] == 0) {
                add(cellOf[at]);
            }
            local[at - begin] = localOfCell[cellOf[at]] - 1;
        }
        for (int at = begin; at < end; at++) {
            localOfCell[cellOf[at]] = 0;
        }
    }

    private void add(int cell) {
        for (int axis = 0; axis < dimension; axis++) {
            GradientProducts.derivatives(space, functions, cell, axis, derivatives);
            for (int f = 0; f < derivatives.length; f++) {
                slopes[f * dimension + axis][cells] = derivatives[f];
            }
        }
        localOfCell[cell] = ++cells;
    }

    /** Writes the block's columns in the rows from {@code top} on. Past the last row, that one is written again. */
    void fill(int[] first, int[] second, int top, DenseMatrix result) {
        int last = first.length - 1;
        for (int r = 0; r < ROWS; r++) {
            int i = first[Math.min(top + r, last)] * dimension;
            int j = second[Math.min(top + r, last)] * dimension;
            multiply(slopes[i], slopes[j], slopes[i + 1], slopes[j + 1], products[r], cells);
            if (dimension == 3) {
                addProduct(slopes[i + 2], slopes[j + 2], products[r], cells);
            }
        }
        int n = result.columns();
        sum(
                result.values(),
                top * n,
                Math.min(top + 1, last) * n,
                Math.min(top + 2, last) * n,
                Math.min(top + 3, last) * n);
    }

    private void sum(double[] result, int row0, int row1, int row2, int row3) {
        int[] start = byColumn.pattern().rowStart();
        double[] weights = byColumn.values();
        double[] p0 = products[0], p1 = products[1], p2 = products[2], p3 = products[3];
        int begin = start[from];
        for (int k = from, at = begin; k < to; k++) {
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
            for (int end = start[k + 1]; at != end; at++) {
                int cell = local[at - begin];
                double weight = weights[at];
                s0 += weight * p0[cell];
                s1 += weight * p1[cell];
                s2 += weight * p2[cell];
                s3 += weight * p3[cell];
            }
            result[row0 + k] = s0;
            result[row1 + k] = s1;
            result[row2 + k] = s2;
            result[row3 + k] = s3;
        }
    }

    private static void multiply(double[] ax, double[] bx, double[] ay, double[] by, double[] into, int count) {
        for (int c = 0; c < count; c++) {
            into[c] = ax[c] * bx[c] + ay[c] * by[c];
        }
    }

    private static void addProduct(double[] a, double[] b, double[] into, int count) {
        for (int c = 0; c < count; c++) {
            into[c] += a[c] * b[c];
        }
    }
}
