package org.calderon.weight.evidence;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.calderon.api.weight.Linearized;
import org.calderon.api.weight.WeightChoice;
import org.calderon.api.weight.WeightTask;
import org.calderon.internal.posterior.FieldBalance;
import org.calderon.internal.posterior.GaussianModel;
import org.calderon.internal.posterior.Spectrum;
import org.calderon.linalg.Vectors;

/**
 * What one linearisation says of the weight.
 *
 * @param free false if the weight is held above the likeliest, because the problem is still far from linear
 * @param wholeJacobian whether the model gave one, so that linearising at every step is cheap
 */
record Proposal(double weight, WeightChoice.Belief belief, boolean free, boolean wholeJacobian, double[] fieldFactors) {
    private static final GaussianModel.Budget BUDGET = new GaussianModel.Budget(1000, 1152, 48);

    /**
     * A step may aim at no less than this share of the squared residual. A linearisation takes the rest of the model's
     * curvature for signal, so far from the data its likeliest weight is too small.
     */
    private static final double BOLDEST = 0.02;

    /** For the same reason, the weight falls by at most this factor from one round to the next. */
    private static final double STEEPEST_FALL = 30;

    /** The fields' factors may change by so many decades. A resumed run takes the proposal from its checkpoint. */
    static Proposal at(WeightTask task, double[] x, OptionalDouble before, Evidence.Config config, int decades) {
        List<double[]> inputs =
                List.of(x, task.trust(), task.fieldFactors(), before.stream().toArray());
        DoubleBuffer stored = DoubleBuffer.wrap(task.problem(1)
                .remembered(
                        inputs, () -> compute(task, x, before, config, decades).packed()));
        return new Proposal(
                stored.get(),
                new WeightChoice.Belief(stored.get(), stored.get()),
                stored.get() > 0,
                stored.get() > 0,
                Vectors.of(stored.remaining(), field -> stored.get()));
    }

    private double[] packed() {
        return DoubleStream.concat(
                        DoubleStream.of(
                                weight, belief.noise(), belief.priorWeight(), free ? 1 : 0, wholeJacobian ? 1 : 0),
                        Arrays.stream(fieldFactors))
                .toArray();
    }

    private static Proposal compute(
            WeightTask task, double[] x, OptionalDouble before, Evidence.Config config, int decades) {
        Linearized problem = task.linearized(x);
        double misfit = 2 * problem.misfit().value();
        Aim guarded = Aim.of(problem, config, task.deviation());
        ToDoubleFunction<Spectrum> aim = spectrum -> task.givenWeight().orElseGet(() -> guarded.weight(spectrum));
        ToDoubleFunction<Spectrum> least =
                spectrum -> Math.max(spectrum.weightForMisfit(BOLDEST * misfit), before.orElse(0) / STEEPEST_FALL);
        ToDoubleFunction<Spectrum> weightOf =
                spectrum -> Math.max(aim.applyAsDouble(spectrum), least.applyAsDouble(spectrum));
        GaussianModel model = GaussianModel.of(problem, BUDGET, weightOf);
        double[] change =
                task.mayBalanceFields() ? FieldBalance.of(model, decades) : Vectors.filled(problem.fields(), 1);
        boolean rebalanced = Arrays.stream(change).anyMatch(factor -> factor != 1);
        Spectrum spectrum = rebalanced ? model.spectrum(change) : model.spectrum();
        double weight = weightOf.applyAsDouble(spectrum);
        double believed = task.givenWeight().orElseGet(() -> guarded.believed(spectrum));
        return new Proposal(
                weight,
                new WeightChoice.Belief(Math.max(guarded.leastNoise(), spectrum.noise(believed)), believed),
                weight == aim.applyAsDouble(spectrum),
                problem.jacobian().isPresent(),
                Vectors.product(task.fieldFactors(), change));
    }
}
