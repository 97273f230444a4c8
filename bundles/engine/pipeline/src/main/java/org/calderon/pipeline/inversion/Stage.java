package org.calderon.pipeline.inversion;

import org.calderon.api.inverse.Optimizer;
import org.calderon.api.inverse.Regularizer;

/** One way of working on an inverse problem. Each stage of a study starts from the result of the one before. */
public record Stage(
        Variables variables,
        Chosen<Regularizer> regularizer,
        WeightRule rule,
        Chosen<Optimizer> optimizer,
        Adaptation adaptation) {}
