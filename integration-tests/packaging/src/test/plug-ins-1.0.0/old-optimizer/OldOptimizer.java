package org.example.optimizer;

import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Misfit;
import org.calderon.api.inverse.Monitor;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.inverse.Problem;
import org.calderon.api.inverse.Regularization;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Truncated Gauss–Newton: a few conjugate gradient steps give the direction, and halving gives the length. */
@Component
@Name("old-optimizer")
@Designate(ocd = OldOptimizer.Config.class)
public final class OldOptimizer implements Optimizer {
    private static final double SHORTEST_STEP = 1e-6;

    /** The keys of a study's table [optimizer]. */
    @ObjectClassDefinition(description = "Truncated Gauss–Newton, with no stored Jacobian")
    public @interface Config {
        @AttributeDefinition(description = "The most iterations at one weight on one mesh", min = "0")
        int maxIterations() default 50;

        @AttributeDefinition(description = "The most conjugate gradient steps in an iteration", min = "1")
        int innerSteps() default 30;

        @AttributeDefinition(description = "Stop when the objective falls by less than this fraction", min = "0")
        double tolerance() default 1e-4;
    }

    @Override
    public Outcome minimize(Problem problem, double[] start, Settings settings, Monitor monitor) {
        Config config = settings.as(Config.class);
        SparseCholesky metric = SparseCholesky.of(problem.metric());
        Misfit misfit = problem.misfit(start);
        for (int iteration = 0; iteration < config.maxIterations(); iteration++) {
            Regularization penalty = problem.regularization(iteration);
            double before = objective(misfit, penalty);
            double[] direction = direction(problem, misfit, penalty, metric, config.innerSteps());
            misfit = descend(problem, misfit, penalty, direction);
            if (!monitor.proceed(misfit, penalty.value(misfit.point()))) {
                return new Outcome(misfit.point(), Stop.CANCELLED);
            }
            // While the weight still changes, so does the minimum.
            boolean settled = problem.regularization(iteration + 1) == penalty;
            if (settled && before - objective(misfit, penalty) <= problem.slack() * config.tolerance() * before) {
                return new Outcome(misfit.point(), Stop.CONVERGED);
            }
        }
        return new Outcome(misfit.point(), Stop.ITERATION_LIMIT);
    }

    /** Solves (JᵀJ + curvature)·d = −gradient roughly, for the entries that no bound holds. */
    private static double[] direction(
            Problem problem, Misfit misfit, Regularization penalty, SparseCholesky metric, int steps) {
        double[] x = misfit.point();
        double[] gradient = Vectors.plus(misfit.gradient(), penalty.gradient(x));
        boolean[] held = problem.bounds().binding(x, gradient);
        double[] free = Vectors.of(x.length, i -> held[i] ? 0 : 1);
        SparseMatrix curvature = penalty.curvature(x);

        double[] d = new double[x.length];
        double[] residual = Vectors.product(free, Vectors.scaled(-1, gradient));
        double[] search = Vectors.product(free, metric.solve(residual));
        double energy = Vectors.dot(residual, search);
        double enough = 1e-6 * energy;
        for (int step = 0; step < steps && energy > enough; step++) {
            double[] image = Vectors.plus(misfit.transposeTimes(misfit.times(search)), curvature.times(search));
            double length = energy / Vectors.dot(search, image);
            Vectors.addScaled(d, length, search);
            Vectors.addScaled(residual, -length, Vectors.product(free, image));
            double[] smoothed = Vectors.product(free, metric.solve(residual));
            double next = Vectors.dot(residual, smoothed);
            search = Vectors.plusScaled(smoothed, next / energy, search);
            energy = next;
        }
        return d;
    }

    /** The first of the steps 1, ½, ¼, … that lowers the objective, or else no step. */
    private static Misfit descend(Problem problem, Misfit from, Regularization penalty, double[] direction) {
        double before = objective(from, penalty);
        for (double step = 1; step > SHORTEST_STEP; step /= 2) {
            Misfit trial = problem.misfit(problem.bounds().project(Vectors.plusScaled(from.point(), step, direction)));
            if (objective(trial, penalty) < before) {
                return trial;
            }
        }
        return from;
    }

    private static double objective(Misfit misfit, Regularization penalty) {
        return misfit.value() + penalty.value(misfit.point());
    }
}
