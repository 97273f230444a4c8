package org.calderon.linalg;

/** The Cholesky factor of a sparse, symmetric, positive definite matrix. Immutable and safe to share between threads. */
public final class SparseCholesky {
    private final TriangularFactor factor;

    SparseCholesky(TriangularFactor factor) {
        this.factor = factor;
    }

    /**
     * Analyses and factors a matrix. Where a pattern recurs, keep its {@link SymbolicCholesky} instead.
     *
     * @throws NotPositiveDefiniteException if a pivot is not positive
     */
    public static SparseCholesky of(SparseMatrix matrix) {
        return SymbolicCholesky.analyze(matrix.pattern()).factor(matrix);
    }

    /** Returns A⁻¹·b. */
    public double[] solve(double[] b) {
        return factor.solve(b);
    }

    /** Returns W·b, the first half of a solve: A⁻¹ = WᵀW. */
    public double[] whiten(double[] b) {
        return factor.forward(b);
    }

    /** Returns Wᵀ·y, the second half of a solve. */
    public double[] whitenTransposed(double[] y) {
        return factor.backward(y.clone());
    }

    /** Returns W·Bᵀ, whose Gram matrix is B·A⁻¹·Bᵀ. That takes half the work of a solve and a general product. */
    public DenseMatrix whitenRows(DenseMatrix b) {
        return factor.forwardOfRows(b);
    }

    /** Returns A⁻¹·B as a new matrix. This is several times faster than solving column by column. */
    public DenseMatrix solve(DenseMatrix b) {
        return factor.solve(b);
    }
}
