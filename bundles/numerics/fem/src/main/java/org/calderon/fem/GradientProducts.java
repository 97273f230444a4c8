package org.calderon.fem;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Parallel;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/**
 * Products ∇uᵢ·∇uⱼ of piecewise linear functions on each cell: the sensitivities of elliptic problems. The functions are
 * the columns of a matrix whose first rows are the nodes.
 */
public final class GradientProducts {
    private static final int CELLS = 2048;

    /** About this many derivatives are held at a time, so that they stay in the second-level cache. */
    private static final int CACHED = 1 << 15;

    private GradientProducts() {}

    /** Σₖ ∇uₖ·∇vₖ on each cell. */
    public static double[] summed(P1Space space, DenseMatrix u, DenseMatrix v) {
        double[] sums = new double[space.mesh().cellCount()];
        int dimension = space.mesh().dimension();
        Parallel.forRanges(sums.length, CELLS, (from, to) -> {
            double[] left = new double[u.columns()];
            double[] right = new double[u.columns()];
            for (int cell = from; cell < to; cell++) {
                for (int axis = 0; axis < dimension; axis++) {
                    derivatives(space, u, cell, axis, left);
                    derivatives(space, v, cell, axis, right);
                    sums[cell] += Vectors.dot(left, right);
                }
            }
        });
        return sums;
    }

    /**
     * The matrix whose entry (p, k) is Σ over cells c of weights(c, k) ∇u[first[p]]·∇u[second[p]]. It is made in blocks
     * of columns, within which each cell's gradients and products are computed once.
     *
     * @param weights has a row for each cell
     */
    public static DenseMatrix weighted(P1Space space, DenseMatrix u, int[] first, int[] second, SparseMatrix weights) {
        SparseMatrix byColumn = weights.transpose();
        DenseMatrix result = new DenseMatrix(first.length, byColumn.rows());
        double perColumn = (double) byColumn.pattern().entries() / Math.max(1, byColumn.rows());
        int grain = (int) Math.min(
                256,
                Math.max(16, CACHED / (perColumn * u.columns() * space.mesh().dimension())));
        Queue<ProductBlock> idle = new ConcurrentLinkedQueue<>();
        Parallel.forRanges(byColumn.rows(), grain, (from, to) -> {
            ProductBlock block = idle.poll();
            if (block == null) {
                block = new ProductBlock(space, u, byColumn);
            }
            block.load(from, to);
            for (int p = 0; p < first.length; p += ProductBlock.ROWS) {
                block.fill(first, second, p, result);
            }
            idle.add(block);
        });
        return result;
    }

    /** Fills {@code into} with every function's derivative along one axis on one cell. */
    static void derivatives(P1Space space, DenseMatrix u, int cell, int axis, double[] into) {
        int dimension = space.mesh().dimension();
        int corner = cell * (dimension + 1);
        int[] cells = space.mesh().cells();
        double[] gradients = space.geometry().gradients();
        int count = into.length;
        // The hat functions' gradients sum to zero, so differences from the first corner need one term fewer. In 2D the
        // last term is given no weight.
        combine(
                u.values(),
                cells[corner] * count,
                cells[corner + 1] * count,
                gradients[(corner + 1) * dimension + axis],
                cells[corner + 2] * count,
                gradients[(corner + 2) * dimension + axis],
                cells[corner + dimension] * count,
                dimension == 3 ? gradients[(corner + 3) * dimension + axis] : 0,
                into);
    }

    /** Three weighted differences of rows from the row at {@code base}. */
    static void combine(
            double[] values, int base, int at1, double w1, int at2, double w2, int at3, double w3, double[] into) {
        for (int k = 0; k < into.length; k++) {
            double origin = values[base + k];
            into[k] =
                    w1 * (values[at1 + k] - origin) + w2 * (values[at2 + k] - origin) + w3 * (values[at3 + k] - origin);
        }
    }
}
