package org.calderon.model.cem;

import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** By how much readings contradict superposition and reciprocity, which hold whatever is in the body. */
final class ReciprocityResiduals {
    private static final int MAX_STEPS = 400;

    private ReciprocityResiduals() {}

    /**
     * The residual of the best reciprocal linear map, in units of each reading's size, by conjugate gradients on the
     * normal equations. It is NaN where the signal is.
     */
    static double[] of(SparseMatrix readout, double[] signal, double[] sizes) {
        double[] weights = Vectors.of(signal.length, i -> Double.isNaN(signal[i]) ? 0 : 1 / sizes[i]);
        double[] residual = Vectors.of(signal.length, i -> weights[i] == 0 ? 0 : weights[i] * signal[i]);
        double[] direction = readout.transposeTimes(Vectors.product(weights, residual));
        double square = Vectors.dot(direction, direction);
        double enough = 1e-14 * square;
        for (int step = 0; step < MAX_STEPS && square > enough; step++) {
            double[] image = Vectors.product(weights, readout.times(direction));
            Vectors.addScaled(residual, -square / Vectors.dot(image, image), image);
            double[] gradient = readout.transposeTimes(Vectors.product(weights, residual));
            double next = Vectors.dot(gradient, gradient);
            direction = Vectors.plusScaled(gradient, next / square, direction);
            square = next;
        }
        return Vectors.of(signal.length, i -> weights[i] == 0 ? Double.NaN : residual[i]);
    }
}
