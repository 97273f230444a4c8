package org.calderon.api.weight;

import org.calderon.api.inverse.Optimizer;

/**
 * Where a minimisation ended.
 *
 * @param weight that of its last iteration
 * @param chi2 the mean square of the residuals over their errors
 * @param discrepancy chi2 without the outliers if the study's norm is robust, and otherwise chi2
 */
public record Trial(double[] x, double weight, double chi2, double discrepancy, Optimizer.Stop stop) {
    public boolean cancelled() {
        return stop == Optimizer.Stop.CANCELLED;
    }
}
