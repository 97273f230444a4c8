package org.calderon.regularizer.multiwell;

import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.FieldSpace;
import org.calderon.api.inverse.Penalty;
import org.calderon.api.inverse.Regularizer;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * A phase field with three levels: the prior, far below it and far above it. Total variation charges an object for its
 * contrast, and so makes it faint and large. This charges for the outline alone once the contrast is high.
 */
@Component
@Name("multi-well")
@Designate(ocd = MultiWell.Config.class)
public final class MultiWell implements Regularizer {

    @ObjectClassDefinition(description = "Compact objects of high contrast in a known background")
    public @interface Config {
        @AttributeDefinition(
                description = "The departure from the prior at which the phase saturates, in units of the field's size",
                min = "0.01")
        double contrast() default 1.5;

        @AttributeDefinition(description = "The cost of values between the levels, against that of outlines", min = "0")
        double wells() default 15;

        @AttributeDefinition(description = "The cost of an object's area, against that of outlines", min = "0")
        double area() default 0;

        @AttributeDefinition(
                description = "The cost of an outline along the body's surface, against that of one inside",
                min = "0")
        double rim() default 1;
    }

    @Override
    public Penalty on(FieldSpace space, Settings settings) {
        Config config = settings.as(Config.class);
        return new MultiWellPenalty(
                WeightedMeasures.of(space),
                config.contrast() * space.scale(),
                config.wells(),
                config.area(),
                config.rim(),
                true);
    }
}
