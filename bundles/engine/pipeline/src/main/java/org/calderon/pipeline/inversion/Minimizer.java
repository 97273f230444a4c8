package org.calderon.pipeline.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.calderon.api.ComputationException;
import org.calderon.api.inverse.Monitor;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.result.Iteration;
import org.calderon.linalg.Vectors;
import org.calderon.pipeline.Progress;

/** Runs the study's optimizer on one problem after another, and records each iteration. */
final class Minimizer {
    private final Chosen<Optimizer> optimizer;
    private final Progress progress;
    private final DoubleSupplier clock;
    private final List<Iteration> history;
    private final Memo memo;
    private int runs;

    /** Where a minimisation ended. */
    record Minimum(double[] x, double weight, double chi2, double discrepancy, Optimizer.Stop stop) {
        boolean cancelled() {
            return stop == Optimizer.Stop.CANCELLED;
        }
    }

    /** Iterations are added to {@code history}. */
    Minimizer(
            Chosen<Optimizer> optimizer, Progress progress, DoubleSupplier clock, List<Iteration> history, Memo memo) {
        this.memo = memo;
        this.history = history;
        this.optimizer = optimizer;
        this.progress = progress;
        this.clock = clock;
    }

    /** Minimises with a weight for each iteration, counted from 0. */
    Minimum run(DiscreteProblem problem, int level, double[] start, IntToDoubleFunction weights, double slack) {
        int before = history.size();
        Key key = Key.of("minimum")
                .with(level, before, runs++, weights.applyAsDouble(0), slack)
                .with(start);
        Optional<Memo.Answer> known = memo.recall(key);
        if (known.isPresent()) {
            return replay(known.get(), level);
        }
        memo.begin();
        Minimum minimum = minimize(problem, level, start, weights, slack);
        if (!minimum.cancelled()) {
            List<double[]> arrays = new ArrayList<>(
                    List.of(minimum.x(), new double[] {minimum.weight(), minimum.chi2(), minimum.discrepancy()}));
            history.subList(before, history.size())
                    .forEach(step ->
                            arrays.add(new double[] {step.weight(), step.chi2(), step.objective(), step.penalty()}));
            memo.conclude(key, new Memo.Answer(arrays, List.of(minimum.stop().name())));
        }
        return minimum;
    }

    /** The answer holds x, the minimum's figures, and those of each iteration. */
    private Minimum replay(Memo.Answer answer, int level) {
        List<double[]> arrays = answer.arrays();
        for (double[] step : arrays.subList(2, arrays.size())) {
            history.add(
                    new Iteration(level, history.size() + 1, step[0], step[1], step[2], step[3], clock.getAsDouble()));
        }
        double[] figures = arrays.get(1);
        return new Minimum(
                arrays.get(0),
                figures[0],
                figures[1],
                figures[2],
                Optimizer.Stop.valueOf(answer.texts().get(0)));
    }

    private Minimum minimize(
            DiscreteProblem problem, int level, double[] start, IntToDoubleFunction weights, double slack) {
        int before = history.size();
        AtomicReference<double[]> latest = new AtomicReference<>(start);
        Monitor monitor = (misfit, penalty) -> {
            latest.set(misfit.point());
            double weight = weights.applyAsDouble(history.size() - before);
            Iteration iteration = new Iteration(
                    level,
                    history.size() + 1,
                    weight,
                    problem.chi2(misfit instanceof WeightedMisfit own ? own : problem.misfit(misfit.point())),
                    misfit.value() + penalty,
                    weight > 0 ? penalty / weight : problem.penalties().value(misfit.point()),
                    clock.getAsDouble());
            history.add(iteration);
            progress.iteration(iteration);
            return !progress.cancelled();
        };
        Optimizer.Outcome outcome;
        try {
            outcome = optimizer
                    .service()
                    .minimize(problem.weighted(weights, slack, memo), start, optimizer.settings(), monitor);
        } catch (LinkageError | IllegalStateException e) {
            // A bundle that has been removed can load no more of its classes.
            if (!progress.cancelled()) {
                throw e;
            }
            outcome = new Optimizer.Outcome(Objects.requireNonNull(latest.get()), Optimizer.Stop.CANCELLED);
        }
        if (outcome.x().length != start.length || !Vectors.allFinite(outcome.x())) {
            throw new ComputationException(
                    "the optimizer " + optimizer.name() + " gave an answer that is not finite, or of the wrong length");
        }
        double[] x = problem.bounds().project(outcome.x());
        double weight = weights.applyAsDouble(Math.max(0, history.size() - before - 1));
        return new Minimum(
                x, weight, problem.chi2(problem.misfit(x)), problem.discrepancy(problem.misfit(x)), outcome.stop());
    }
}
