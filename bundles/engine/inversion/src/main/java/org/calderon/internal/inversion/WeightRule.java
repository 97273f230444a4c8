package org.calderon.internal.inversion;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.calderon.api.Settings;
import org.calderon.internal.study.Tables;
import org.calderon.text.Numbers;

/**
 * How the weight of the penalty is chosen.
 *
 * @param weight empty for the discrepancy principle
 * @param decay the power of the iteration's number by which a decreasing weight is divided
 */
public record WeightRule(OptionalDouble weight, Tables.Rule rule, double decay, double targetChi2) {

    /** Reads the table {@code [regularizer]}. */
    public static WeightRule of(Settings settings) {
        Tables.Regularizer table = settings.as(Tables.Regularizer.class);
        boolean automatic = table.weight().equalsIgnoreCase("auto");
        if (automatic && (table.rule() == Tables.Rule.NOISE || table.rule() == Tables.Rule.DECREASING)) {
            throw settings.error("rule", "needs a number as regularizer.weight", "Give one, or remove the rule");
        }
        OptionalDouble weight = automatic ? OptionalDouble.empty() : Numbers.parse(table.weight());
        if (!automatic && !(weight.orElse(-1) >= 0 && Double.isFinite(weight.getAsDouble()))) {
            throw settings.error("weight", "cannot be " + table.weight(), "Give a number of at least 0, or \"auto\"");
        }
        return new WeightRule(
                table.rule() == Tables.Rule.DISCREPANCY ? OptionalDouble.empty() : weight,
                table.rule(),
                table.decay(),
                table.targetChi2());
    }

    /** The weight in each iteration on one mesh, counted from 0. Not for the discrepancy principle. */
    IntToDoubleFunction schedule(Measurements data) {
        double first =
                weight.orElseThrow() * (rule == Tables.Rule.NOISE ? data.noiseLevel() * data.meanSquaredWeight() : 1);
        return iteration -> rule == Tables.Rule.DECREASING ? first / Math.pow(iteration + 1, decay) : first;
    }
}
