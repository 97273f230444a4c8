package org.calderon.internal.inversion;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.calderon.api.ComputationException;
import org.calderon.api.Messages;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.inverse.Problem;
import org.calderon.api.weight.Linearized;
import org.calderon.api.weight.Trial;
import org.calderon.api.weight.WeightTask;
import org.calderon.linalg.Vectors;

/** What a rule for the weight is given: one problem, with a start and the means to minimise it. */
record LevelTask(DiscreteProblem discrete, double[] start, OptionalDouble earlierWeight, boolean isRelaxed, Means means)
        implements WeightTask {
    /** A relaxation only prepares the next problem, so it may stop this many times sooner than a last minimisation. */
    private static final double RELAXED_SLACK = 4;

    /** What all tasks of one level share. */
    record Means(Stage stage, Minimizer minimizer, Memo memo, Messages messages) {}

    @Override
    public OptionalDouble givenWeight() {
        return means.stage().weight();
    }

    @Override
    public Problem problem(double weight) {
        return discrete.weighted(iteration -> weight, 1, means.memo()::remembered);
    }

    @Override
    public Linearized linearized(double[] x) {
        return discrete.linearized(x);
    }

    @Override
    public Trial at(double[] x, double weight) {
        return discrete.trial(x, weight, Optimizer.Stop.CONVERGED);
    }

    @Override
    public Trial minimize(double[] from, IntToDoubleFunction weights, double slack) {
        return means.minimizer().minimize(discrete, from, weights, effort(slack, false));
    }

    @Override
    public Trial step(double[] from, double weight, double slack) {
        return means.minimizer().minimize(discrete, from, iteration -> weight, effort(slack, true));
    }

    private Minimizer.Effort effort(double slack, boolean oneNewtonStep) {
        return new Minimizer.Effort(isRelaxed ? Math.max(RELAXED_SLACK, slack) : slack, oneNewtonStep);
    }

    @Override
    public OptionalInt iterationLimit() {
        return means.stage().optimizer().settings().given().get("max_iterations") instanceof Number limit
                ? OptionalInt.of(limit.intValue())
                : OptionalInt.empty();
    }

    @Override
    public double[] residuals(double[] x) {
        return discrete.residuals(x);
    }

    @Override
    public double floor() {
        return discrete.floor();
    }

    @Override
    public double noiseLevel() {
        return discrete.data().noiseLevel() * discrete.data().meanSquaredWeight();
    }

    @Override
    public double deviation() {
        return discrete.data().residualDeviation();
    }

    @Override
    public double[] trust() {
        return discrete.trust();
    }

    @Override
    public WeightTask withTrust(double[] trust) {
        require(trust, discrete.trust().length, "each reading");
        return Arrays.equals(trust, discrete.trust()) ? this : on(discrete.trusting(trust));
    }

    @Override
    public double[] fieldFactors() {
        return discrete.penalties().balance();
    }

    @Override
    public WeightTask withFieldFactors(double[] factors) {
        require(factors, discrete.unknowns().fieldCount(), "each sought field");
        return Arrays.equals(factors, fieldFactors())
                ? this
                : on(discrete.under(discrete.penalties().balanced(factors)));
    }

    @Override
    public boolean mayBalanceFields() {
        return discrete.unknowns().fieldCount() > 1
                && !means.stage().regularizer().settings().has("field_weights");
    }

    @Override
    public void note(String message) {
        means.messages().note(message);
    }

    @Override
    public void warn(String message) {
        means.messages().warn(message);
    }

    private LevelTask on(DiscreteProblem other) {
        return new LevelTask(other, start, earlierWeight, isRelaxed, means);
    }

    private void require(double[] factors, int count, String what) {
        if (factors.length != count || !Vectors.allFinite(factors) || Vectors.min(factors) <= 0) {
            throw new ComputationException(
                    "the rule " + means.stage().rule().name() + " did not give a positive factor for " + what);
        }
    }
}
