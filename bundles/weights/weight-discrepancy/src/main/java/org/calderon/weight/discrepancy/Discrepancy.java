package org.calderon.weight.discrepancy;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.weight.Trial;
import org.calderon.api.weight.WeightChoice;
import org.calderon.api.weight.WeightRule;
import org.calderon.api.weight.WeightTask;
import org.calderon.internal.posterior.FieldBalance;
import org.calderon.internal.posterior.GaussianModel;
import org.calderon.internal.posterior.Spectrum;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Morozov's discrepancy principle: the largest weight whose minimiser explains the data as well as their errors allow. */
@Component
@Name("discrepancy")
@Designate(ocd = Discrepancy.Config.class)
public final class Discrepancy implements WeightRule {
    private static final GaussianModel.Budget BUDGET = new GaussianModel.Budget(400, 384, 24);

    /** A second search with balanced fields replaces the first only if it leaves under this share of its chi2. */
    private static final double CLEARLY_BETTER = 0.5;

    @ObjectClassDefinition(
            description =
                    "The largest weight at which chi2 reaches regularizer.target_chi2; a given weight is set aside")
    public @interface Config {}

    /** A key that every study has. */
    public @interface Common {
        double targetChi2() default 1;
    }

    @Override
    public WeightChoice choose(WeightTask task, Settings settings) {
        double target = settings.as(Common.class).targetChi2();
        WeightSearch.Choice found = new WeightSearch(task, target).search();
        if (!found.reached() && task.mayBalanceFields() && task.earlierWeight().isEmpty()) {
            WeightTask balanced = balanced(task);
            WeightSearch.Choice second = new WeightSearch(balanced, target).search();
            if (second.minimum().cancelled()
                    || second.minimum().discrepancy()
                            < CLEARLY_BETTER * found.minimum().discrepancy()) {
                task.note(
                        "The readings are far more sensitive to one field than to another, so the penalties were balanced by the factors "
                                + Arrays.toString(balanced.fieldFactors()) + " (regularizer.field_weights)");
                return choice(balanced, second, target);
            }
        }
        return choice(task, found, target);
    }

    /** A field that the readings feel far more takes every step for itself, and the others never move. */
    private static WeightTask balanced(WeightTask task) {
        GaussianModel model = GaussianModel.of(task.linearized(task.start()), BUDGET, Spectrum::likeliestWeight);
        return task.withFieldFactors(FieldBalance.of(model, FieldBalance.WIDEST));
    }

    private static WeightChoice choice(WeightTask task, WeightSearch.Choice found, double target) {
        Trial trial = found.minimum();
        Optional<String> remark = found.reached()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "The fit stops improving at chi2 = %.3g%s, above the target of %.3g, so the weight was left there. The errors may be larger than stated, or the geometry wrong. --set regularizer.rule=evidence takes the level of the errors from the data.",
                        trial.discrepancy(),
                        trial.discrepancy() == trial.chi2() ? "" : " without the outliers",
                        target));
        return new WeightChoice(task, trial, Optional.empty(), remark);
    }
}
