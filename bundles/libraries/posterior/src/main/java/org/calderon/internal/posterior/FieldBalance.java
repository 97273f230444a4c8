package org.calderon.internal.posterior;

import org.calderon.linalg.Vectors;

/** Weighs the penalties of several fields against each other, by the same likelihood as their common weight. */
public final class FieldBalance {
    /** The decades over which to search where nothing is known yet. */
    public static final int WIDEST = 8;

    /** For each decade, a change must lower the criterion by this much. */
    private static final double RELUCTANCE = 2;

    private FieldBalance() {}

    /** The factors for each field's penalty. That of the first field is 1, and the others lie within so many decades of it. */
    public static double[] of(GaussianModel model, int decades) {
        double[] factors = Vectors.filled(model.fields(), 1);
        for (int field = 1; field < factors.length; field++) {
            double best = Double.POSITIVE_INFINITY;
            double[] trial = factors.clone();
            for (int half = -2 * decades; half <= 2 * decades; half++) {
                trial[field] = Math.pow(10, half / 2.0);
                Spectrum spectrum = model.spectrum(trial);
                double cost = spectrum.criterion(spectrum.likeliestWeight()) + RELUCTANCE * Math.abs(half) / 2;
                if (cost < best) {
                    best = cost;
                    factors[field] = trial[field];
                }
            }
        }
        return factors;
    }
}
