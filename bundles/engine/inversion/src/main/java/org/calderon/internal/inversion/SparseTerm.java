package org.calderon.internal.inversion;

import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** The residual A·response − b. */
record SparseTerm(SparseMatrix operator, double[] target) implements DataTerm {

    @Override
    public Linearized at(double[] response) {
        return new Residual(Vectors.minus(operator.times(response), target), operator);
    }

    /** A residual with a sparse derivative. */
    record Residual(double[] residual, SparseMatrix derivative) implements Linearized {
        @Override
        public double[] times(double[] x) {
            return derivative.times(x);
        }

        @Override
        public double[] transposeTimes(double[] y) {
            return derivative.transposeTimes(y);
        }

        @Override
        public DenseMatrix times(DenseMatrix jacobian) {
            double[] diagonal =
                    derivative.rows() == derivative.columns() ? derivative.diagonalEntries() : new double[0];
            if (diagonal.length == 0
                    || !derivative
                            .pattern()
                            .equals(SparseMatrix.diagonal(diagonal).pattern())) {
                return derivative.times(jacobian);
            }
            // A Jacobian may fill much of the memory, so its rows are scaled where they are.
            double[] values = jacobian.values();
            for (int row = 0, at = 0; row < diagonal.length; row++) {
                for (int end = at + jacobian.columns(); at < end; at++) {
                    values[at] *= diagonal[row];
                }
            }
            return jacobian;
        }
    }
}
