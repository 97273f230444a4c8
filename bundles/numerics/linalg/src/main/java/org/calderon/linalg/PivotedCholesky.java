package org.calderon.linalg;

import static org.calderon.linalg.ActiveKernels.KERNELS;

import java.util.Arrays;

/** A = TᵀT for a positive semidefinite matrix, with as few rows in T as its numerical rank. */
public final class PivotedCholesky {
    private static final int BLOCK = 64;

    private final int[] pivots;
    private final DenseMatrix factor;

    private PivotedCholesky(int[] pivots, DenseMatrix factor) {
        this.pivots = pivots;
        this.factor = factor;
    }

    /**
     * Eliminates the largest remaining diagonal entry until none exceeds {@code relativeTolerance} times the largest of
     * A. No entry of A − TᵀT is then above that bound. Reads the upper triangle, and leaves the matrix alone.
     */
    public static PivotedCholesky of(DenseMatrix semidefinite, double relativeTolerance) {
        if (!(relativeTolerance >= 0)) {
            throw new IllegalArgumentException("the tolerance must not be negative, but is " + relativeTolerance);
        }
        Front schur = Front.copyOf(semidefinite);
        int n = schur.size();
        int stride = schur.stride();
        double[] remaining = Vectors.of(n, i -> semidefinite.get(i, i));
        if (!Vectors.allFinite(remaining)) {
            throw new IllegalArgumentException("the matrix has a diagonal entry that is not finite");
        }
        double threshold = relativeTolerance * Vectors.maxAbs(remaining);
        double[] rows = new double[Front.length(n)];
        int[] pivots = new int[n];
        int rank = 0;
        int applied = 0;
        while (rank < n) {
            int pivot = largest(remaining);
            if (!(remaining[pivot] > threshold)) {
                break;
            }
            if (rank - applied == BLOCK) {
                BlockProduct.addGram(-1, new Block(rows, applied * stride, BLOCK, n, stride, 1), schur.block());
                applied = rank;
            }
            int at = rank * stride;
            for (int j = 0; j < n; j++) {
                rows[at + j] = schur.values()[Math.min(j, pivot) * stride + Math.max(j, pivot)];
            }
            double diagonal = Math.sqrt(remaining[pivot]);
            KERNELS.updateRow(
                    n,
                    rank - applied,
                    rows,
                    applied * stride + pivot,
                    stride,
                    rows,
                    applied * stride,
                    stride,
                    at,
                    1 / diagonal);
            for (int k = 0; k < rank; k++) {
                rows[at + pivots[k]] = 0;
            }
            rows[at + pivot] = diagonal;
            for (int j = 0; j < n; j++) {
                remaining[j] -= rows[at + j] * rows[at + j];
            }
            remaining[pivot] = 0;
            pivots[rank++] = pivot;
        }
        DenseMatrix factor = new DenseMatrix(rank, n);
        for (int k = 0; k < rank; k++) {
            System.arraycopy(rows, k * stride, factor.values(), k * n, n);
        }
        return new PivotedCholesky(Arrays.copyOf(pivots, rank), factor);
    }

    private static int largest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }

    /** The columns that were eliminated, in order: as many as the rank. Those columns of T form an upper triangle. */
    public int[] pivots() {
        return pivots.clone();
    }

    /** T, of size rank × n, with its columns in the order of A. It is not copied. */
    public DenseMatrix factor() {
        return factor;
    }
}
