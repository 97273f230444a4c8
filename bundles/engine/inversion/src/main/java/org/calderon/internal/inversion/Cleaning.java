package org.calderon.internal.inversion;

import org.calderon.api.weight.Trial;
import org.calderon.fem.P1Space;
import org.calderon.internal.study.Tables;
import org.calderon.linalg.Vectors;

/** Local averaging, then a cut-off, of each field's change from its prior. Both act outside the minimisation. */
final class Cleaning {
    private Cleaning() {}

    /** The cleaned minimum, with the fit that it has then. */
    static Trial of(DiscreteProblem problem, Trial minimum, Tables.Adapt settings) {
        if (minimum.cancelled() || (settings.smoothing() == 0 && settings.cutoff() == 0)) {
            return minimum;
        }
        double[] x =
                problem.bounds().project(of(problem.unknowns(), minimum.x(), settings.smoothing(), settings.cutoff()));
        return problem.trial(x, minimum.weight(), minimum.stop());
    }

    static double[] of(Unknowns unknowns, double[] x, int passes, double cutoff) {
        double[] prior = unknowns.prior();
        double[] cleaned = x.clone();
        for (int f = 0; f < unknowns.fieldCount(); f++) {
            double[] change = averaged(unknowns.space(), unknowns.nodal(Vectors.minus(x, prior), f), passes);
            double least = cutoff * Vectors.maxAbs(change);
            for (int node = 0, i = unknowns.offset(f); node < change.length; node++, i++) {
                cleaned[i] = prior[i] + (Math.abs(change[node]) < least ? 0 : change[node]);
            }
        }
        return cleaned;
    }

    /** In each pass a node takes ∫uφ / ∫φ for its hat function φ, which keeps the integral of u. */
    private static double[] averaged(P1Space space, double[] values, int passes) {
        double[] volumes = space.lumpedMass();
        double[] u = values;
        for (int pass = 0; pass < passes; pass++) {
            double[] integrals = space.mass().times(u);
            u = Vectors.of(integrals.length, node -> integrals[node] / volumes[node]);
        }
        return u;
    }
}
