package org.calderon.internal.inversion;

import java.util.Optional;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.LinearOperator;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;

/** Turns a model's response into the residual whose squares are minimised. */
interface DataTerm {

    /** The residual at one response, with its derivative by the response. */
    interface Linearized extends LinearOperator {
        double[] residual();

        /** The derivative times a matrix, which may be overwritten. */
        DenseMatrix times(DenseMatrix jacobian);
    }

    Linearized at(double[] response);

    /** The part of chi2 that no response can remove, as far as it is known. */
    default double floor() {
        return 0;
    }

    /** The weighted residual of every reading that is not missing, compressed if the readings are redundant. */
    static DataTerm of(Measurements data, Optional<SparseMatrix> readout) {
        if (!data.comparison().equals(Comparison.PLAIN)) {
            return new TransformedTerm(data, readout);
        }
        int[] used = data.used();
        SparseBuilder weights = new SparseBuilder(used.length, data.values().length);
        double[] target = new double[used.length];
        for (int k = 0; k < used.length; k++) {
            int i = used[k];
            weights.add(k, i, data.gain()[i] * data.weights()[i]);
            target[k] = (data.values()[i] - data.offset()[i]) * data.weights()[i];
        }
        SparseMatrix selection = weights.build();
        SparseMatrix operator = readout.map(selection::times).orElse(selection);
        return CompressedTerm.pays(operator) ? new CompressedTerm(operator, target) : new SparseTerm(operator, target);
    }
}
