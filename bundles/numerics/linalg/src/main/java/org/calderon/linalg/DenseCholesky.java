package org.calderon.linalg;

import java.util.stream.IntStream;

/** The Cholesky factor of a dense, symmetric, positive definite matrix. Immutable and safe to share between threads. */
public final class DenseCholesky {
    private final TriangularFactor factor;

    private DenseCholesky(TriangularFactor factor) {
        this.factor = factor;
    }

    /**
     * Reads the upper triangle, and leaves the matrix alone.
     *
     * @throws NotPositiveDefiniteException if a pivot is not positive
     */
    public static DenseCholesky of(DenseMatrix matrix) {
        Front front = Front.copyOf(matrix);
        int n = front.size();
        int failed = front.eliminate(n);
        if (failed >= 0) {
            throw new NotPositiveDefiniteException(failed);
        }
        int[] identity = IntStream.range(0, n).toArray();
        FactorRows whole = new FactorRows(front.values(), 0, front.stride(), n, n, identity, 0);
        FactorRows[] parts = n == 0 ? new FactorRows[0] : new FactorRows[] {whole};
        return new DenseCholesky(new TriangularFactor(parts, identity, TreeSchedule.serial(parts.length)));
    }

    /** Returns A⁻¹·b. */
    public double[] solve(double[] b) {
        return factor.solve(b);
    }

    /** Returns A⁻¹·B as a new matrix. This is several times faster than solving column by column. */
    public DenseMatrix solve(DenseMatrix b) {
        return factor.solve(b);
    }
}
