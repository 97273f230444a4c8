package org.calderon.internal.inversion;

import java.util.OptionalDouble;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.inverse.Regularizer;
import org.calderon.api.model.Experiment;
import org.calderon.api.weight.WeightRule;
import org.calderon.internal.study.Chosen;
import org.calderon.internal.study.Kind;
import org.calderon.internal.study.Services;
import org.calderon.internal.study.Study;
import org.calderon.internal.study.Tables;
import org.calderon.text.Numbers;

/**
 * One way of working on an inverse problem. Each stage of a study starts from the result of the one before.
 *
 * @param weight empty for "auto"
 */
public record Stage(
        Variables variables,
        Chosen<Regularizer> regularizer,
        OptionalDouble weight,
        Chosen<WeightRule> rule,
        Chosen<Optimizer> optimizer,
        Adaptation adaptation) {
    /** Reads a stage's view of the study. */
    public static Stage of(Study study, Experiment experiment, Services services) {
        Settings table = study.settings("regularizer");
        OptionalDouble weight = weight(table);
        Chosen<WeightRule> rule = services.chosen(Kind.WEIGHT, study);
        rule.service().check(weight, table);
        return new Stage(
                Variables.of(experiment, study.settings("unknown")),
                services.chosen(Kind.REGULARIZER, study),
                weight,
                rule,
                services.chosen(Kind.OPTIMIZER, study),
                Adaptation.of(study.settings("adapt"), () -> services.chosen(Kind.MARKER, study)));
    }

    private static OptionalDouble weight(Settings settings) {
        String text = settings.as(Tables.Regularizer.class).weight();
        if (text.equalsIgnoreCase("auto")) {
            return OptionalDouble.empty();
        }
        double weight = Numbers.parse(text).orElse(-1);
        if (!(weight >= 0 && Double.isFinite(weight))) {
            throw settings.error("weight", "cannot be " + text, "Give a number of at least 0, or \"auto\"");
        }
        return OptionalDouble.of(weight);
    }

    /** As in "tv with gauss-newton". */
    String method() {
        return regularizer.name() + " with " + optimizer.name();
    }
}
