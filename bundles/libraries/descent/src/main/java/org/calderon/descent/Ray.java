package org.calderon.descent;

import java.util.Optional;
import org.calderon.api.inverse.Problem;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** A direction from an iterate, with what a first-order method needs to choose a step along it. */
public record Ray(Problem problem, Iterate from, double[] direction) {
    /** The L² norm, in the units of {@link Problem#mass}, beyond which no first trial goes. */
    private static final double REACH = 0.5;

    /** Drops the entries of the direction that would leave the bounds at once. */
    public static Ray within(Problem problem, Iterate from, double[] direction) {
        boolean[] blocked = problem.bounds().binding(from.x(), Vectors.scaled(-1, direction));
        return new Ray(problem, from, Factorizer.free(direction, blocked));
    }

    /** The derivative of the objective by the step. */
    public double slope() {
        return Vectors.dot(from.gradient(), direction);
    }

    /** The step that minimises the linearised misfit plus the penalty's quadratic model. It costs one product with J. */
    public double linearizedStep(SparseMatrix curvature) {
        double[] change = from.misfit().times(direction);
        return -slope() / (Vectors.dot(change, change) + Vectors.dot(direction, curvature.times(direction)));
    }

    /** Armijo's rule, which as a rule costs one solve. */
    public Optional<LineSearch.Found> backtrack(double step) {
        return LineSearch.backtrack(problem, from, direction, Math.min(step, longestStep()));
    }

    /**
     * Armijo's rule, and then a move to the vertex of the parabola that has the objective's value and slope at the
     * start and its value at that step. The move is skipped if the step is near the vertex already. As a rule this
     * costs two solves.
     */
    public Optional<LineSearch.Found> minimize(double step) {
        return backtrack(step).map(first -> {
            LineSearch.Found second = towardsVertex(first);
            // A vertex far beyond the first step is an extrapolation, so a second parabola is fitted from there.
            return second.step() > 5 * first.step() ? towardsVertex(second) : second;
        });
    }

    private LineSearch.Found towardsVertex(LineSearch.Found found) {
        double expected =
                Vectors.dot(from.gradient(), Vectors.minus(found.iterate().x(), from.x()));
        double bend = found.iterate().objective() - from.objective() - expected;
        double ratio = Math.min(bend > 0 ? Math.min(20, -0.5 * expected / bend) : 4, longestStep() / found.step());
        if (Math.abs(ratio - 1) < 0.05) {
            return found;
        }
        double step = ratio * found.step();
        double[] x = problem.bounds().project(Vectors.plusScaled(from.x(), step, direction));
        Iterate other = new Iterate(problem.misfit(x), from.regularization());
        return other.objective() < found.iterate().objective() ? new LineSearch.Found(other, step) : found;
    }

    private double longestStep() {
        return REACH / Math.sqrt(Vectors.dot(direction, Vectors.product(problem.mass(), direction)));
    }
}
