package org.example.marker;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Marker;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Marks a fixed share of the cells, those with the largest indicators, so that meshes grow at a known rate. */
@Component
@Name("old-marker")
@Designate(ocd = OldMarker.Config.class)
public final class OldMarker implements Marker {
    /** The keys of a study's table [marker]. */
    @ObjectClassDefinition(description = "A fixed share of the cells")
    public @interface Config {
        @AttributeDefinition(description = "The share of the cells to refine", min = "0", max = "1")
        double share() default 0.2;
    }

    @Override
    public int[] mark(double[] indicators, int level, Settings settings) {
        return IntStream.range(0, indicators.length)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -indicators[cell]))
                .limit((long) Math.ceil(settings.as(Config.class).share() * indicators.length))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
