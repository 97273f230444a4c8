package org.calderon.internal.inversion;

import java.util.Optional;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;

/** The residual of each reading that is not missing, under a {@link Comparison} that is not linear. */
record TransformedTerm(Measurements data, Optional<SparseMatrix> readout, int[] used) implements DataTerm {
    TransformedTerm(Measurements data, Optional<SparseMatrix> readout) {
        this(data, readout, data.used());
    }

    @Override
    public SparseTerm.Residual at(double[] response) {
        double[] predicted =
                data.corrected(readout.map(matrix -> matrix.times(response)).orElse(response));
        Comparison comparison = data.comparison();

        double[] residual = new double[used.length];
        SparseBuilder slopes = new SparseBuilder(used.length, predicted.length);
        for (int k = 0; k < used.length; k++) {
            int i = used[k];
            double difference = comparison.difference(predicted[i], data.values()[i]);
            double deviations = difference / data.errors()[i];
            residual[k] = data.weights()[i] * difference * comparison.damping(deviations);
            slopes.add(
                    k,
                    i,
                    data.weights()[i]
                            * comparison.dampedSlope(deviations)
                            * comparison.differenceSlope(predicted[i], data.values()[i])
                            * data.gain()[i]);
        }
        SparseMatrix byReadings = slopes.build();
        return new SparseTerm.Residual(residual, readout.map(byReadings::times).orElse(byReadings));
    }
}
