package org.calderon.internal.inversion;

import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.LeastSquares;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/**
 * The residual A·response − b of many redundant readings, rotated into as few rows as A has rank: with TᵀT = AᵀA and
 * Tᵀc = Aᵀb, the squares of T·response − c differ from those of the whole residual by a constant.
 */
final class CompressedTerm implements DataTerm {
    private static final int MAX_COLUMNS = 3000;

    private final DenseMatrix factor;
    private final double[] target;
    private final double floor;

    CompressedTerm(SparseMatrix operator, double[] wholeTarget) {
        LeastSquares rotated = LeastSquares.of(operator, wholeTarget);
        factor = rotated.factor();
        target = rotated.target();
        floor = Math.pow(rotated.residualNorm(), 2) / wholeTarget.length;
    }

    static boolean pays(SparseMatrix operator) {
        return operator.columns() <= MAX_COLUMNS && operator.rows() > operator.columns();
    }

    @Override
    public double floor() {
        return floor;
    }

    @Override
    public Linearized at(double[] response) {
        double[] residual = Vectors.minus(factor.times(response), target);
        return new Linearized() {
            @Override
            public double[] residual() {
                return residual;
            }

            @Override
            public double[] times(double[] x) {
                return factor.times(x);
            }

            @Override
            public double[] transposeTimes(double[] y) {
                return factor.transposeTimes(y);
            }

            @Override
            public DenseMatrix times(DenseMatrix jacobian) {
                return Dense.multiply(factor, jacobian);
            }
        };
    }
}
