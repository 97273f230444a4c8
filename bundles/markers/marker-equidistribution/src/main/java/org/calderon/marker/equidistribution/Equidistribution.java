package org.calderon.marker.equidistribution;

import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Marker;
import org.calderon.linalg.Vectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Marks every cell with more than its share of the estimator, so that the error becomes even. */
@Component
@Name("equidistribution")
@Designate(ocd = Equidistribution.Config.class)
public final class Equidistribution implements Marker {

    @ObjectClassDefinition(description = "Cells with more than an equal share of the estimator")
    public @interface Config {
        @AttributeDefinition(
                description = "The multiple of the indicators' root mean square that a cell must reach",
                min = "0")
        double theta() default 1;
    }

    @Override
    public int[] mark(double[] indicators, int level, Settings settings) {
        double share = settings.as(Config.class).theta() * Vectors.norm(indicators) / Math.sqrt(indicators.length);
        // The loop converges only if the worst cell is always refined.
        double least = Math.min(share, Vectors.max(indicators));
        return IntStream.range(0, indicators.length)
                .filter(cell -> indicators[cell] >= least)
                .toArray();
    }
}
