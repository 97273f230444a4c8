package org.calderon.pipeline.inversion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.model.Discretization;
import org.calderon.api.model.Scene;
import org.calderon.api.result.Fit;
import org.calderon.api.result.Iteration;
import org.calderon.api.result.Level;
import org.calderon.api.result.Status;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.pipeline.Progress;
import org.calderon.pipeline.inversion.Minimizer.Minimum;
import org.calderon.pipeline.study.Tables;

/** The adaptive loop: solve, estimate, mark, refine. */
public final class Inversion {
    private final Progress progress;
    private final DoubleSupplier clock;
    private final Memo memo;
    private final Hierarchy hierarchy = new Hierarchy();
    private final List<Iteration> history = new ArrayList<>();
    private OptionalDouble weight = OptionalDouble.empty();
    private double initialChi2 = Double.NaN;
    private int stageNumber;
    private boolean targetMissed;

    /** Where a stage ended. */
    private record End(Task task, DiscreteProblem problem, Minimum minimum) {}

    /** The clock gives the seconds since the run began. */
    public Inversion(Progress progress, DoubleSupplier clock, Memo memo) {
        this.memo = memo;
        this.progress = progress;
        this.clock = clock;
    }

    /** The task is set up for the first stage. */
    public Reconstruction run(Task first, List<Stage> stages) {
        for (Task task = first; ; ) {
            Stage stage = stages.get(stageNumber++);
            if (stages.size() > 1) {
                progress.note("Stage " + stageNumber + " of " + stages.size() + ": "
                        + stage.regularizer().name() + " with "
                        + stage.optimizer().name());
            }
            weight = OptionalDouble.empty();
            targetMissed = false;
            End end = adapt(task, stage);
            if (stageNumber == stages.size() || end.minimum().cancelled()) {
                return reconstruction(end.task(), end.problem(), end.minimum(), stage.rule());
            }
            task = end.task()
                    .in(
                            stages.get(stageNumber),
                            end.problem().unknowns().decode(end.minimum().x()));
        }
    }

    private End adapt(Task first, Stage stage) {
        Adaptation adaptation = stage.adaptation();
        Task task = first;
        double previousChi2 = Double.NaN;
        for (int level = 0; ; level++) {
            double began = clock.getAsDouble();
            DiscreteProblem problem = task.discretize();
            Discretization meshes = task.physics().meshes();
            double[] start = problem.bounds().project(problem.unknowns().encode(task.start()));
            initialChi2 = hierarchy.size() == 0 ? problem.chi2(problem.misfit(start)) : initialChi2;

            Minimum minimum = Cleaning.of(problem, solve(problem, stage, level == 0, start), adaptation.settings());
            Estimate found = problem.unknowns().decode(minimum.x());
            boolean mayRefine = !minimum.cancelled()
                    && adaptation.allows(level, meshes)
                    && !adaptation.stalled(previousChi2, minimum.chi2())
                    && hasRoomToRefine(task.physics());
            previousChi2 = minimum.chi2();
            Optional<Indicators> indicators = mayRefine
                    ? Optional.of(Indicators.estimate(problem, minimum.x(), minimum.weight(), adaptation.settings()))
                    : Optional.empty();
            record(
                    meshes,
                    found,
                    minimum,
                    indicators.filter(known -> adaptation.settings().indicator() == Tables.Indicator.RESIDUAL),
                    clock.getAsDouble() - began);
            if (indicators.isEmpty() || adaptation.suffices(indicators.get(), problem.data())) {
                return new End(task, problem, minimum);
            }
            Adaptation.Marks marks = adaptation.mark(indicators.get(), level, meshes);
            if (marks.isEmpty()) {
                return new End(task, problem, minimum);
            }
            task = hierarchy.refine(task, found, marks, adaptation.settings().bisections());
        }
    }

    /** How far a mesh will grow is not known beforehand, so this is asked at each level, for twice the nodes. */
    private boolean hasRoomToRefine(Physics physics) {
        Optional<String> shortage = Footprint.shortage(
                physics.experiment(), 2L * physics.meshes().forward().nodeCount());
        shortage.ifPresent(problem -> progress.warn("Refinement ends early, because " + problem + "."));
        return shortage.isEmpty();
    }

    private Minimum solve(DiscreteProblem problem, Stage stage, boolean opening, double[] guess) {
        int level = hierarchy.size();
        WeightRule rule = stage.rule();
        Minimizer minimizer = new Minimizer(stage.optimizer(), progress, clock, history, memo);
        progress.step(String.format(
                Locale.ROOT,
                "%s %,d readings for %,d unknowns",
                level == 0 ? "Inverting" : "Level " + level + ": inverting",
                problem.data().used().length,
                guess.length));
        double[] start = guess;
        Optional<Minimum> near =
                opening ? Continuation.approach(problem, level, guess, rule, minimizer) : Optional.empty();
        if (near.isPresent()) {
            if (near.get().cancelled()) {
                return near.get();
            }
            start = near.get().x();
            weight = OptionalDouble.of(near.get().weight());
        }
        if (rule.weight().isPresent()) {
            return minimizer.run(problem, level, start, rule.schedule(problem.data()), 1);
        }
        Discrepancy.Solver solver =
                (from, trial, slack) -> minimizer.run(problem, level, from, iteration -> trial, slack);
        Discrepancy.Choice choice = new Discrepancy(problem, solver, rule.targetChi2()).search(start, weight);
        weight = OptionalDouble.of(choice.minimum().weight());
        targetMissed = !choice.reached();
        return choice.minimum();
    }

    private void record(
            Discretization meshes, Estimate found, Minimum minimum, Optional<Indicators> indicators, double seconds) {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("stage", (double) stageNumber);
        figures.put("chi2", minimum.chi2());
        figures.put("weight", minimum.weight());
        indicators.ifPresent(known -> figures.put("estimator", known.total()));
        int iterations = (int) history.stream()
                .filter(iteration -> iteration.level() == hierarchy.size())
                .count();
        hierarchy.add(new Level(
                meshes.unknown(), meshes.forward().nodeCount(), found.fields(), iterations, seconds, figures));
    }

    private Reconstruction reconstruction(Task task, DiscreteProblem problem, Minimum minimum, WeightRule rule) {
        if (targetMissed) {
            progress.warn(String.format(
                    Locale.ROOT,
                    "The fit stops improving at chi2 = %.3g%s, above the target of %.3g, so the weight was left there. The errors may be larger than stated (see [noise]), or the geometry wrong.",
                    minimum.discrepancy(),
                    problem.data().comparison().robust() ? " without the outliers" : "",
                    rule.targetChi2()));
        }
        Unknowns unknowns = problem.unknowns();
        Measurements data = problem.data();
        double[] readings = problem.misfit(minimum.x()).response().readings();
        Mesh mesh = task.physics().meshes().unknown();
        Map<String, double[]> auxiliary =
                new LinkedHashMap<>(problem.penalties().auxiliaryFields(minimum.x()));
        // Outside the region an auxiliary field takes its commonest value inside.
        auxiliary.replaceAll((name, own) ->
                unknowns.region().insert(own, Vectors.filled(mesh.nodeCount(), Vectors.ranked(own, own.length / 2))));
        if (task.physics().experiment().scene().coverage()) {
            auxiliary.put(Scene.COVERAGE, Coverage.of(problem, minimum.x()));
        }
        return new Reconstruction(
                status(minimum.stop()),
                mesh,
                unknowns.decode(minimum.x()),
                task.prior(),
                auxiliary,
                data.corrected(readings),
                new Fit(
                        data.values(),
                        data.errors(),
                        minimum.chi2(),
                        initialChi2,
                        data.relativeRms(readings),
                        minimum.weight()),
                hierarchy.levels(unknowns),
                List.copyOf(history));
    }

    private static Status status(Optimizer.Stop stop) {
        return switch (stop) {
            case CONVERGED -> Status.CONVERGED;
            case ITERATION_LIMIT -> Status.ITERATION_LIMIT;
            case CANCELLED -> Status.INTERRUPTED;
        };
    }
}
