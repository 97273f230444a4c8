package org.calderon.marker.uniform;

import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Marker;
import org.osgi.service.component.annotations.Component;

/** Marks every cell. */
@Component
@Name("uniform")
public final class Uniform implements Marker {
    @Override
    public int[] mark(double[] indicators, int level, Settings settings) {
        return IntStream.range(0, indicators.length).toArray();
    }
}
