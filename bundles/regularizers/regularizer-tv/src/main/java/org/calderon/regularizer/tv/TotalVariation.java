package org.calderon.regularizer.tv;

import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.FieldSpace;
import org.calderon.api.inverse.Penalty;
import org.calderon.api.inverse.Regularizer;
import org.calderon.fem.P1Space;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** R(u) = ∫ √(|∇u|² + β²) − β, which tends to the total variation as β falls. */
@Component
@Name("tv")
@Designate(ocd = TotalVariation.Config.class)
public final class TotalVariation implements Regularizer {

    @ObjectClassDefinition(description = "Total variation: flat regions with sharp edges")
    public @interface Config {
        @AttributeDefinition(
                description =
                        "The gradient below which the penalty is quadratic, as a fraction of the field's size over the body's",
                min = "1e-8")
        double smoothing() default 0.1;
    }

    @Override
    public Penalty on(FieldSpace space, Settings settings) {
        P1Space elements = P1Space.on(space.mesh());
        double size =
                Math.pow(elements.geometry().totalVolume(), 1.0 / space.mesh().dimension());
        return new SmoothedVariation(elements, settings.as(Config.class).smoothing() * space.scale() / size);
    }
}
