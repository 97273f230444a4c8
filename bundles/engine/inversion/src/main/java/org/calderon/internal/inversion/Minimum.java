package org.calderon.internal.inversion;

import org.calderon.api.inverse.Optimizer;

/**
 * Where a minimisation ended.
 *
 * @param discrepancy chi2 without the outliers; see {@link Measurements#discrepancy}
 */
record Minimum(double[] x, double weight, double chi2, double discrepancy, Optimizer.Stop stop) {
    /** With the fit that the problem has at x. */
    static Minimum at(DiscreteProblem problem, double[] x, double weight, Optimizer.Stop stop) {
        WeightedMisfit misfit = problem.misfit(x);
        return new Minimum(x, weight, problem.chi2(misfit), problem.discrepancy(misfit), stop);
    }

    boolean cancelled() {
        return stop == Optimizer.Stop.CANCELLED;
    }
}
