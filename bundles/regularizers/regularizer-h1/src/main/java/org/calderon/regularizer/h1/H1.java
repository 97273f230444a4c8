package org.calderon.regularizer.h1;

import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.FieldSpace;
import org.calderon.api.inverse.Penalty;
import org.calderon.api.inverse.QuadraticPenalty;
import org.calderon.api.inverse.Regularizer;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparseMatrix;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** R(u) = ½ ∫ |∇(u − prior)|² + (u − prior)² / length², where the second term is left out unless a length is set. */
@Component
@Name("h1")
@Designate(ocd = H1.Config.class)
public final class H1 implements Regularizer {

    @ObjectClassDefinition(description = "The squared gradient: smooth fields")
    public @interface Config {
        @AttributeDefinition(
                description = "The distance over which the field returns to the prior; 0 for no pull towards it [m]",
                min = "0")
        double length() default 0;
    }

    @Override
    public Penalty on(FieldSpace space, Settings settings) {
        double length = settings.as(Config.class).length();
        P1Space elements = P1Space.on(space.mesh());
        double[] weights = elements.cellMean().times(space.weights());
        SparseMatrix stiffness = elements.stiffness(weights);
        return new QuadraticPenalty(
                length > 0 ? stiffness.plusScaled(1 / (length * length), elements.mass(weights)) : stiffness,
                space.prior());
    }
}
