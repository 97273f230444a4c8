package org.calderon.weight.discrepancy;

import java.util.OptionalDouble;
import org.calderon.api.inverse.Misfit;
import org.calderon.api.inverse.Problem;
import org.calderon.api.inverse.Regularization;
import org.calderon.api.weight.Trial;
import org.calderon.api.weight.WeightTask;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The weight is lowered step by step, each minimisation starting from the last, and then found by the secant method on
 * the logarithms of the weight and of the part of chi2 that a model can remove.
 */
final class WeightSearch {
    private static final int MAX_TRIALS = 20;
    private static final double TOLERANCE = 0.05;
    private static final double SLACK = 100;
    private static final double MAX_STEP = Math.log(10);

    /** The fit has stopped improving once chi2 falls more slowly than this power of the weight. */
    private static final double PLATEAU_SLOPE = 0.07;

    private final WeightTask task;
    private final double target;
    private final double floor;

    /** The chosen minimum, and whether its chi2 meets the target. */
    record Choice(Trial minimum, boolean reached) {}

    WeightSearch(WeightTask task, double target) {
        this.task = task;
        this.floor = task.floor();
        // Readings that contradict each other by more than their stated errors must not drive the weight to zero.
        this.target = Math.max(target, 1.02 * floor);
    }

    /** Searches from the start and, if one is known, from the weight of a similar problem. */
    Choice search() {
        double[] x = task.start();
        OptionalDouble earlierWeight = task.earlierWeight();
        double chi2 = task.at(x, 1).discrepancy();
        if (earlierWeight.isEmpty() && chi2 <= target) {
            return new Choice(task.at(x, balancingWeight(x)), true);
        }
        double first = earlierWeight.orElseGet(() -> balancingWeight(x) * Math.max(0.01, Math.exp(-0.75 * gap(chi2))));
        Trial latest = task.minimize(x, first, SLACK);
        Trial previous = null;
        boolean polished = false;
        for (int trial = 1; trial < MAX_TRIALS && !latest.cancelled(); trial++) {
            if (meets(latest)) {
                if (polished) {
                    return new Choice(latest, true);
                }
                polished = true;
                latest = task.minimize(latest.x(), latest.weight(), 1);
            } else if (previous != null && stalled(previous, latest, chi2)) {
                Trial kept = latest.weight() < previous.weight() ? previous : latest;
                latest = task.minimize(kept.x(), kept.weight(), 1);
                if (polished || latest.discrepancy() > 0.7 * kept.discrepancy()) {
                    return new Choice(latest, latest.discrepancy() <= (1 + TOLERANCE) * target);
                }
                // It was the hasty minimisations that had stalled, not the fit.
                polished = true;
                previous = null;
            } else {
                double weight = next(previous, latest);
                previous = latest;
                latest = task.minimize(latest.x(), weight, polished ? 1 : SLACK);
            }
        }
        return new Choice(latest, latest.cancelled() || latest.discrepancy() <= (1 + TOLERANCE) * target);
    }

    private boolean meets(Trial minimum) {
        return Math.abs(minimum.discrepancy() / target - 1) <= TOLERANCE
                && Math.abs(gap(minimum.discrepancy())) <= 5 * TOLERANCE;
    }

    /** Whether a long step towards the target hardly changed the fit. A weight so large that nothing moved is no stall. */
    private boolean stalled(Trial previous, Trial latest, double initialChi2) {
        double step = Math.log(latest.weight() / previous.weight());
        double slope = Math.log(latest.discrepancy() / previous.discrepancy()) / step;
        boolean sameSide = gap(previous.discrepancy()) * gap(latest.discrepancy()) > 0;
        boolean moved =
                latest.discrepancy() < 0.9 * initialChi2 || latest.weight() < 1e-3 * balancingWeight(latest.x());
        boolean excessFlat = (gap(latest.discrepancy()) - gap(previous.discrepancy())) / step < 3 * PLATEAU_SLOPE;
        return sameSide
                && Math.abs(step) > 0.7 * MAX_STEP
                && slope < PLATEAU_SLOPE
                && excessFlat
                && (step > 0 || moved);
    }

    private double next(@Nullable Trial previous, Trial latest) {
        double gap = gap(latest.discrepancy());
        double slope = 0.8;
        if (previous != null) {
            double step = Math.log(latest.weight() / previous.weight());
            // Over a short step the secant mostly shows how far the two minimisations were from their ends.
            slope = Math.min(2, Math.max(Math.abs(step) > 1 ? 0.1 : 0.35, (gap - gap(previous.discrepancy())) / step));
        }
        return latest.weight() * Math.exp(Math.min(MAX_STEP, Math.max(-MAX_STEP, -gap / slope)));
    }

    /** The logarithm of the ratio by which the removable part of chi2 exceeds what the target allows. */
    private double gap(double chi2) {
        return Math.log(Math.max(chi2 - floor, 1e-12 * target) / (target - floor));
    }

    /** The weight at which the best step of steepest descent gains as much in misfit as it loses in penalty. */
    private double balancingWeight(double[] x) {
        Problem problem = task.problem(1);
        Misfit misfit = problem.misfit(x);
        double[] gradient = misfit.gradient();
        double[] direction = SparseCholesky.of(problem.metric()).solve(gradient);
        double slope = Vectors.dot(gradient, direction);
        double length = slope / Math.pow(Vectors.norm(misfit.times(direction)), 2);
        if (!Double.isFinite(length)) {
            return 1;
        }
        Regularization penalties = problem.regularization(0);
        double rise = Math.max(
                        penalties.value(Vectors.plusScaled(x, -length, direction)),
                        penalties.value(Vectors.plusScaled(x, length, direction)))
                - penalties.value(x);
        return rise > 0 ? 0.5 * length * slope / rise : 1;
    }
}
