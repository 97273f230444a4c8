package org.calderon.optimizer.gaussnewton;

import java.util.List;
import java.util.Optional;
import org.calderon.api.inverse.Problem;
import org.calderon.descent.Descent;
import org.calderon.descent.Factorizer;
import org.calderon.descent.Iterate;
import org.calderon.descent.LineSearch;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/**
 * Gauss–Newton steps. If the line search must cut a step to almost nothing, the penalty is too weak to keep the step
 * where the linearisation holds. The step is then solved for again with Levenberg and Marquardt's damping, which fades
 * once whole steps are accepted.
 */
final class NewtonSteps implements Descent.Step {
    private static final double TOO_SHORT = 0.02;
    private static final int MAX_RETRIES = 3;

    /**
     * A whole step has overshot if it gains less than this share of what its slope promises. The step to the minimum of
     * a quadratic gains exactly half.
     */
    private static final double POOR_GAIN = 0.15;

    private final Problem problem;
    private final GaussNewton.Config config;
    private final Factorizer factorizer = new Factorizer();
    private double damping;

    NewtonSteps(Problem problem, GaussNewton.Config config) {
        this.problem = problem;
        this.config = config;
    }

    @Override
    public Optional<Iterate> from(Iterate current) {
        SparseMatrix curvature = current.regularization().curvature(current.x());
        for (int retries = 0; ; retries++) {
            SparseMatrix damped = damping > 0 ? curvature.plusScaled(damping, problem.metric()) : curvature;
            double[] step = problem.remembered(
                    List.of(current.x(), current.gradient(), damped.values()),
                    () -> new BoundedStep(
                                    NewtonSystem.at(current, damped, problem, config, factorizer),
                                    current,
                                    problem.bounds())
                            .solve());
            Optional<LineSearch.Found> found = LineSearch.backtrack(problem, current, step, 1);
            double length = found.map(LineSearch.Found::step).orElse(1.0);
            if (length >= TOO_SHORT || retries == MAX_RETRIES) {
                damping *= length == 1 ? 0.3 : 2;
                return found.map(LineSearch.Found::iterate).map(next -> length == 1 ? tempered(current, next) : next);
            }
            damping = Math.max(100 * damping, 1e-5 * misfitCurvature(current));
        }
    }

    /**
     * Tries half of a step that has overshot. Under a robust misfit, a step from far away lands about as far beyond the
     * minimum as it started before it, and then half of it is much better.
     */
    private Iterate tempered(Iterate current, Iterate next) {
        double[] step = Vectors.minus(next.x(), current.x());
        if (next.objective() - current.objective() <= POOR_GAIN * Vectors.dot(current.gradient(), step)) {
            return next;
        }
        Iterate half =
                new Iterate(problem.misfit(Vectors.plusScaled(current.x(), 0.5, step)), current.regularization());
        return half.objective() < next.objective() ? half : next;
    }

    /** Along the misfit's H¹ gradient, relative to that inner product. */
    private double misfitCurvature(Iterate current) {
        double[] direction = SparseCholesky.of(problem.metric()).solve(current.misfitGradient());
        double[] change = current.misfit().times(direction);
        double energy = Vectors.dot(direction, current.misfitGradient());
        return energy > 0 ? Vectors.dot(change, change) / energy : 0;
    }
}
