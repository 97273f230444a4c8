package org.calderon.descent;

import java.util.Optional;
import org.calderon.api.inverse.Problem;
import org.calderon.linalg.Vectors;

/** Armijo's rule along the projection of a ray onto the bounds. */
public final class LineSearch {
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final int MAX_TRIALS = 20;

    private LineSearch() {}

    /** An accepted step, as a multiple of the direction. */
    public record Found(Iterate iterate, double step) {}

    /** Shortens {@code firstStep} until the objective falls enough. Empty if it never does. */
    public static Optional<Found> backtrack(Problem problem, Iterate from, double[] direction, double firstStep) {
        double step = firstStep;
        for (int trial = 0; trial < MAX_TRIALS; trial++) {
            double[] x = problem.bounds().project(Vectors.plusScaled(from.x(), step, direction));
            double expected = Vectors.dot(from.gradient(), Vectors.minus(x, from.x()));
            if (Math.abs(expected) <= 1e-15 * from.objective()) {
                break;
            }
            if (expected > 0) {
                // The bounds have bent the ray uphill; a shorter piece of it is bent less.
                step *= 0.5;
                continue;
            }
            Iterate next = new Iterate(problem.misfit(x), from.regularization());
            double change = next.objective() - from.objective();
            if (change <= SUFFICIENT_DECREASE * expected) {
                return Optional.of(new Found(next, step));
            }
            double vertex = Double.isFinite(change) ? 0.5 * expected / (expected - change) : 0;
            step *= Math.min(0.5, Math.max(0.2, vertex));
        }
        return Optional.empty();
    }
}
