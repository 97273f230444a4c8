package org.calderon.marker.dorfler;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Marker;
import org.calderon.linalg.Vectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Marks the fewest cells whose estimator is at least θ times the whole. θ applies to η, so θ² applies to η². */
@Component
@Name("dorfler")
@Designate(ocd = Dorfler.Config.class)
public final class Dorfler implements Marker {

    @ObjectClassDefinition(description = "The fewest cells that hold a given share of the estimator")
    public @interface Config {
        @AttributeDefinition(description = "The share of the estimator", min = "0.01", max = "1")
        double theta() default 0.7;
    }

    @Override
    public int[] mark(double[] indicators, int level, Settings settings) {
        double[] rising = indicators.clone();
        Arrays.sort(rising);
        double missing = Math.pow(settings.as(Config.class).theta() * Vectors.norm(indicators), 2);
        int first = rising.length;
        do {
            first--;
            missing -= rising[first] * rising[first];
        } while (missing > 0 && first > 0);
        double least = rising[first];
        int[] above = IntStream.range(0, indicators.length)
                .filter(cell -> indicators[cell] > least)
                .toArray();
        IntStream ties = IntStream.range(0, indicators.length)
                .filter(cell -> indicators[cell] == least)
                .limit(rising.length - first - above.length);
        return IntStream.concat(IntStream.of(above), ties).sorted().toArray();
    }
}
