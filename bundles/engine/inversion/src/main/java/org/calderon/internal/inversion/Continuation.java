package org.calderon.internal.inversion;

import java.util.Optional;
import java.util.OptionalDouble;

/** Brings a first guess near a good minimum of a penalty that is not convex, by way of the penalty's relaxations. */
final class Continuation {
    /** A stage only prepares the next, so it may stop this many times sooner than a last minimisation. */
    private static final double SLACK = 4;

    private static final double DESCENT_SLACK = 100;

    private Continuation() {}

    /**
     * The minimum of the last relaxation on the first mesh, or empty if there are none. Each stage takes the rule's first
     * weight, or that of the discrepancy principle.
     */
    static Optional<Minimum> approach(DiscreteProblem problem, double[] start, WeightRule rule, Minimizer minimizer) {
        Minimizer rough =
                (stage, from, weights, slack) -> minimizer.minimize(stage, from, weights, Math.max(SLACK, slack));
        Minimum latest = null;
        for (Penalties relaxed : problem.penalties().relaxations()) {
            DiscreteProblem stage = problem.under(relaxed);
            if (rule.weight().isPresent()) {
                double weight = rule.schedule(problem.data()).applyAsDouble(0);
                latest = rough.minimize(
                        stage, latest == null ? descend(stage, start, weight, rough) : latest.x(), weight, SLACK);
            } else {
                Discrepancy search = new Discrepancy(stage, rough, rule.targetChi2());
                latest = (latest == null
                                ? search.search(start, OptionalDouble.empty())
                                : search.search(latest.x(), OptionalDouble.of(latest.weight())))
                        .minimum();
            }
            if (latest.cancelled()) {
                break;
            }
        }
        return Optional.ofNullable(latest);
    }

    /** Far from the data a small weight gives wild steps, so it is reached from above, tenfold at a time. */
    private static double[] descend(DiscreteProblem stage, double[] start, double weight, Minimizer minimizer) {
        double[] x = start;
        double chi2 = stage.discrepancy(stage.misfit(start));
        for (int decade = Double.isFinite(chi2) ? (int) Math.log10(Math.max(1, chi2)) - 2 : 0; decade > 0; decade--) {
            Minimum minimum = minimizer.minimize(stage, x, weight * Math.pow(10, decade), DESCENT_SLACK);
            x = minimum.x();
            if (minimum.cancelled()) {
                break;
            }
        }
        return x;
    }
}
