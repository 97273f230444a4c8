package org.calderon.internal.inversion;

import java.util.function.IntToDoubleFunction;
import org.calderon.api.ComputationException;
import org.calderon.api.inverse.Misfit;
import org.calderon.api.inverse.Monitor;
import org.calderon.api.inverse.Optimizer;
import org.calderon.internal.study.Chosen;
import org.calderon.linalg.Vectors;

/** Minimises with a study's optimizer, logs each iteration, and does not take the answer on trust. */
record OptimizerDriver(Chosen<Optimizer> optimizer, Logbook log, Reporter reporter, Memo memo) implements Minimizer {
    @Override
    public Minimum minimize(DiscreteProblem problem, double[] start, IntToDoubleFunction weights, double slack) {
        Follower follower = new Follower(problem, weights, start);
        Optimizer.Outcome outcome;
        try {
            outcome = optimizer
                    .service()
                    .minimize(problem.weighted(weights, slack, memo), start, optimizer.settings(), follower);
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
        return Minimum.at(problem, problem.bounds().project(outcome.x()), lastWeight, outcome.stop());
    }

    private final class Follower implements Monitor {
        private final DiscreteProblem problem;
        private final IntToDoubleFunction weights;
        private double[] latest;
        private int iterations;

        Follower(DiscreteProblem problem, IntToDoubleFunction weights, double[] start) {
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
            return !reporter.cancelled();
        }
    }
}
