package org.calderon.linalg;

/**
 * ‖A·x − b‖² written as ‖factor·x − target‖² + residualNorm², where the factor has as few rows as A has rank. It is found
 * from the normal equations, so it suits a matrix of moderate condition with at most some thousands of columns.
 */
public record LeastSquares(DenseMatrix factor, double[] target, double[] solution, double residualNorm) {
    private static final double RANK_TOLERANCE = 1e-13;

    public static LeastSquares of(SparseMatrix a, double[] b) {
        DenseMatrix normal = new DenseMatrix(a.columns(), a.columns());
        a.transpose().times(a).forEach(normal::set);
        PivotedCholesky cholesky = PivotedCholesky.of(normal, RANK_TOLERANCE);
        int[] pivots = cholesky.pivots();
        DenseMatrix factor = cholesky.factor();

        double[] projected = a.transposeTimes(b);
        double[] target = new double[pivots.length];
        for (int k = 0; k < pivots.length; k++) {
            double rest = projected[pivots[k]];
            for (int j = 0; j < k; j++) {
                rest -= factor.get(j, pivots[k]) * target[j];
            }
            target[k] = rest / factor.get(k, pivots[k]);
        }
        double[] best = new double[a.columns()];
        for (int k = pivots.length - 1; k >= 0; k--) {
            best[pivots[k]] = (target[k] - Vectors.dot(factor.row(k), best)) / factor.get(k, pivots[k]);
        }
        return new LeastSquares(factor, target, best, Vectors.norm(Vectors.minus(a.times(best), b)));
    }
}
