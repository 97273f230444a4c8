package org.calderon.api.analysis;

import org.calderon.api.weight.Linearized;
import org.calderon.api.weight.WeightChoice;
import org.osgi.annotation.versioning.ProviderType;

/** The problem on the last mesh, at the point where its minimisation ended. */
@ProviderType
public interface Minimized {
    /** The problem about that point, with the penalty at the weight 1. Each call computes it anew. */
    Linearized linearized();

    /** As the weight's rule found them, or else the given errors and the final weight. */
    WeightChoice.Belief belief();

    /** For each reading, the factor of at most 1 by which the weight's rule has scaled its residual. */
    double[] trust();

    /** One sought field's part of a vector like x, at all nodes of the result's mesh; 0 where the field is not sought. */
    double[] nodal(double[] vector, int field);

    /** For each node, the volume that its value governs. On the rim, that includes what the forward mesh has beyond. */
    double[] volumes();

    /** For each node, Σᵢ |∂rᵢ/∂x| over its volume, where r is a residual over its error and x the first sought field. */
    double[] sensitivity();
}
