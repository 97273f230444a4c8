package org.calderon.internal.inversion;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.calderon.api.ComputationException;
import org.calderon.api.inverse.Misfit;
import org.calderon.api.inverse.Monitor;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.weight.Trial;
import org.calderon.internal.study.Chosen;
import org.calderon.linalg.Vectors;

/** Minimises with a study's optimizer, logs each iteration, and does not take the answer on trust. */
record OptimizerDriver(Chosen<Optimizer> optimizer, Logbook log, Reporter reporter, Memo memo) implements Minimizer {
    @Override
    public Trial minimize(DiscreteProblem problem, double[] start, IntToDoubleFunction weights, Effort effort) {
        Follower follower = new Follower(problem, weights, start, effort.oneNewtonStep());
        Optimizer.Outcome outcome;
        try {
            outcome = optimizer
                    .service()
                    .minimize(
                            problem.weighted(weights, effort.slack(), follower::remembered),
                            start,
                            optimizer.settings(),
                            follower);
        } catch (LinkageError | IllegalStateException e) {
            // A bundle that has been removed can load no more of its classes.
            if (!reporter.cancelled()) {
                throw e;
            }
            outcome = new Optimizer.Outcome(follower.latest, Optimizer.Stop.CANCELLED);
        }
        if (outcome.x().length != start.length || !Vectors.allFinite(outcome.x())) {
            throw new ComputationException(
                    "the optimizer " + optimizer.name() + " gave an answer that is not finite, or of the wrong length");
        }
        double lastWeight = weights.applyAsDouble(Math.max(0, follower.iterations - 1));
        return problem.trial(
                problem.bounds().project(outcome.x()),
                lastWeight,
                follower.stepped ? Optimizer.Stop.ITERATION_LIMIT : outcome.stop());
    }

    private final class Follower implements Monitor {
        private final DiscreteProblem problem;
        private final IntToDoubleFunction weights;
        private final boolean oneNewtonStep;
        private double[] latest;
        private int iterations;
        private boolean solvesForSteps;
        private boolean stepped;

        Follower(DiscreteProblem problem, IntToDoubleFunction weights, double[] start, boolean oneNewtonStep) {
            this.oneNewtonStep = oneNewtonStep;
            this.problem = problem;
            this.weights = weights;
            this.latest = start;
        }

        @Override
        public boolean proceed(Misfit misfit, double weightedPenalty) {
            latest = misfit.point();
            double weight = weights.applyAsDouble(iterations++);
            double chi2 = problem.chi2(misfit instanceof WeightedMisfit own ? own : problem.misfit(latest));
            double penalty =
                    weight > 0 ? weightedPenalty / weight : problem.penalties().value(latest);
            reporter.iteration(log.iterated(weight, chi2, misfit.value() + weightedPenalty, penalty));
            boolean cancelled = reporter.cancelled();
            stepped = oneNewtonStep && solvesForSteps && !cancelled;
            return !cancelled && !stepped;
        }

        /** An optimizer asks for this when it solves for a step. */
        double[] remembered(List<double[]> inputs, Supplier<double[]> work) {
            solvesForSteps = true;
            return memo.remembered(inputs, work);
        }
    }
}
