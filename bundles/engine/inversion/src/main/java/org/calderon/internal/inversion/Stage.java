package org.calderon.internal.inversion;

import org.calderon.api.inverse.Optimizer;
import org.calderon.api.inverse.Regularizer;
import org.calderon.api.model.Experiment;
import org.calderon.internal.study.Chosen;
import org.calderon.internal.study.Kind;
import org.calderon.internal.study.Services;
import org.calderon.internal.study.Study;

/** One way of working on an inverse problem. Each stage of a study starts from the result of the one before. */
public record Stage(
        Variables variables,
        Chosen<Regularizer> regularizer,
        WeightRule rule,
        Chosen<Optimizer> optimizer,
        Adaptation adaptation) {
    /** Reads a stage's view of the study. */
    public static Stage of(Study study, Experiment experiment, Services services) {
        return new Stage(
                Variables.of(experiment, study.settings("unknown")),
                services.chosen(Kind.REGULARIZER, study),
                WeightRule.of(study.settings("regularizer")),
                services.chosen(Kind.OPTIMIZER, study),
                Adaptation.of(study.settings("adapt"), () -> services.chosen(Kind.MARKER, study)));
    }

    /** As in "tv with gauss-newton". */
    String method() {
        return regularizer.name() + " with " + optimizer.name();
    }
}
