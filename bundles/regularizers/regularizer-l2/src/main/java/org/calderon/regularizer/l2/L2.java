package org.calderon.regularizer.l2;

import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.FieldSpace;
import org.calderon.api.inverse.Penalty;
import org.calderon.api.inverse.QuadraticPenalty;
import org.calderon.api.inverse.Regularizer;
import org.calderon.fem.P1Space;
import org.osgi.service.component.annotations.Component;

/** R(u) = ½ ∫ (u − prior)². */
@Component
@Name("l2")
public final class L2 implements Regularizer {
    @Override
    public Penalty on(FieldSpace space, Settings settings) {
        P1Space elements = P1Space.on(space.mesh());
        return new QuadraticPenalty(elements.mass(elements.cellMean().times(space.weights())), space.prior());
    }
}
