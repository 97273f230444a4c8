package org.calderon.marker.maximum;

import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Marker;
import org.calderon.linalg.Vectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Marks every cell whose indicator reaches a fraction of the largest. */
@Component
@Name("maximum")
@Designate(ocd = Maximum.Config.class)
public final class Maximum implements Marker {

    @ObjectClassDefinition(description = "Cells whose indicator is near the largest")
    public @interface Config {
        @AttributeDefinition(
                description =
                        "The fraction of the largest indicator, or one for each level, of which the last then holds",
                min = "0",
                max = "1")
        double[] threshold() default {0.5};
    }

    @Override
    public int[] mark(double[] indicators, int level, Settings settings) {
        double[] thresholds = settings.as(Config.class).threshold();
        if (thresholds.length == 0) {
            throw settings.error("threshold", "is an empty list", "Give at least one number");
        }
        double least = thresholds[Math.min(level, thresholds.length - 1)] * Vectors.max(indicators);
        return IntStream.range(0, indicators.length)
                .filter(cell -> indicators[cell] >= least)
                .toArray();
    }
}
