package org.calderon.internal.inversion;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Solves the levels of one stage: chooses the weight by the stage's rule, and minimises. */
final class StageSolver {
    private final Stage stage;
    private final Logbook log;
    private final Reporter reporter;
    private final Memo memo;

    /** That of the level before, from which the search for the next begins. */
    private OptionalDouble weight = OptionalDouble.empty();

    private boolean opening = true;
    private boolean targetMissed;

    StageSolver(Stage stage, Logbook log, Reporter reporter, Memo memo) {
        this.stage = stage;
        this.log = log;
        this.reporter = reporter;
        this.memo = memo;
    }

    SolvedLevel solve(Task task) {
        log.beginLevel();
        DiscreteProblem problem = task.discretize();
        double[] start = problem.bounds().project(problem.unknowns().encode(task.start()));
        if (log.level() == 0) {
            log.started(problem.chi2(problem.misfit(start)));
        }
        reporter.step(String.format(
                Locale.ROOT,
                "%s %,d readings for %,d unknowns",
                log.level() == 0 ? "Inverting" : "Level " + log.level() + ": inverting",
                problem.data().used().length,
                start.length));
        Minimum minimum = Cleaning.of(
                problem, minimize(problem, start), stage.adaptation().settings());
        SolvedLevel solved = new SolvedLevel(task, problem, minimum);
        log.solved(solved);
        return solved;
    }

    /** Warns if the search for the last level's weight did not reach its target. */
    void warnOfMissedTarget(SolvedLevel last) {
        if (targetMissed) {
            reporter.warn(String.format(
                    Locale.ROOT,
                    "The fit stops improving at chi2 = %.3g%s, above the target of %.3g, so the weight was left there. The errors may be larger than stated (see [noise]), or the geometry wrong.",
                    last.minimum().discrepancy(),
                    last.problem().data().comparison().robust() ? " without the outliers" : "",
                    stage.rule().targetChi2()));
        }
    }

    private Minimum minimize(DiscreteProblem problem, double[] guess) {
        WeightRule rule = stage.rule();
        Minimizer minimizer =
                new RememberingMinimizer(new OptimizerDriver(stage.optimizer(), log, reporter, memo), log, memo);
        Optional<Minimum> near = opening ? Continuation.approach(problem, guess, rule, minimizer) : Optional.empty();
        opening = false;
        if (near.filter(Minimum::cancelled).isPresent()) {
            return near.get();
        }
        near.ifPresent(relaxed -> weight = OptionalDouble.of(relaxed.weight()));
        double[] start = near.map(Minimum::x).orElse(guess);
        if (rule.weight().isPresent()) {
            return minimizer.minimize(problem, start, rule.schedule(problem.data()), 1);
        }
        Discrepancy.Choice choice = new Discrepancy(problem, minimizer, rule.targetChi2()).search(start, weight);
        weight = OptionalDouble.of(choice.minimum().weight());
        targetMissed = !choice.reached();
        return choice.minimum();
    }
}
