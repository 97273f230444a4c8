package org.calderon.weight.evidence;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.inverse.Problem;
import org.calderon.api.weight.Trial;
import org.calderon.api.weight.WeightChoice;
import org.calderon.api.weight.WeightTask;
import org.calderon.internal.posterior.FieldBalance;

/** The iteration of {@link Evidence} on one problem. */
final class Rounds {
    /** The image hardly depends on a change of the weight by less than this factor. */
    private static final double SETTLED = 1.35;

    /** Rounds go on while a step lowers the objective by more than this share. */
    private static final double STILL_FALLING = 0.05;

    /** A step that lowers it by less than this share is the last. Otherwise the optimizer finishes the work. */
    private static final double FINISHED = 0.01;

    private static final double ROUND_SLACK = 100;
    private static final double LAST_SLACK = 10;

    private final Evidence.Config config;
    private final Outliers outliers;
    private WeightTask task;

    Rounds(WeightTask task, Evidence.Config config) {
        this.task = task;
        this.config = config;
        this.outliers = new Outliers(config.outlierLimit(), task.earlierWeight().isEmpty());
    }

    WeightChoice run() {
        double[] x = task.start();
        OptionalDouble before = task.earlierWeight();
        int rounds = Math.min(config.maxRounds(), task.iterationLimit().orElse(Integer.MAX_VALUE));
        // The balance of several fields is searched ever more narrowly, or it could swing to and fro.
        int decades = before.isEmpty() ? FieldBalance.WIDEST : 1;
        double noise = 0;
        for (int round = 1; ; round++) {
            task = task.withTrust(outliers.trust(task.residuals(x), task.trust(), noise));
            Proposal proposal = Proposal.at(task, x, before, config, decades);
            decades /= 2;
            task = task.withFieldFactors(proposal.fieldFactors());
            noise = proposal.belief().noise() / task.deviation();
            double weight = proposal.weight();
            boolean settled = proposal.free() && outliers.settled() && isNear(before, weight);
            double objective = objective(x, weight);
            Trial trial = proposal.wholeJacobian()
                    ? task.step(x, weight, ROUND_SLACK)
                    : task.minimize(x, weight, settled ? LAST_SLACK : ROUND_SLACK);
            boolean stuck = Arrays.equals(x, trial.x());
            x = trial.x();
            if (trial.cancelled() || (stuck && outliers.settled()) || (settled && !proposal.wholeJacobian())) {
                return choice(trial, proposal);
            }
            double fall = 1 - objective(x, weight) / objective;
            if (settled && fall < FINISHED) {
                return choice(stopped(trial, Optimizer.Stop.CONVERGED), proposal);
            }
            if (round >= rounds) {
                return choice(stopped(trial, Optimizer.Stop.ITERATION_LIMIT), proposal);
            }
            if (settled && fall < STILL_FALLING) {
                return choice(task.minimize(x, weight, LAST_SLACK), proposal);
            }
            before = OptionalDouble.of(weight);
        }
    }

    private static boolean isNear(OptionalDouble before, double weight) {
        return before.isPresent()
                && weight <= SETTLED * before.getAsDouble()
                && before.getAsDouble() <= SETTLED * weight;
    }

    private double objective(double[] x, double weight) {
        Problem problem = task.problem(weight);
        return problem.misfit(x).value() + problem.regularization(0).value(x);
    }

    private static Trial stopped(Trial trial, Optimizer.Stop stop) {
        return new Trial(trial.x(), trial.weight(), trial.chi2(), trial.discrepancy(), stop);
    }

    private WeightChoice choice(Trial trial, Proposal proposal) {
        return new WeightChoice(task, trial, Optional.of(proposal.belief()), Optional.empty());
    }
}
