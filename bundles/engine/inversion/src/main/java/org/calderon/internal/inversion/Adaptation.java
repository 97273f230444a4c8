package org.calderon.internal.inversion;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.calderon.api.ComputationException;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Marker;
import org.calderon.api.model.Discretization;
import org.calderon.internal.study.Chosen;
import org.calderon.internal.study.Tables;
import org.calderon.linalg.Vectors;

/** How meshes are refined, and who marks the cells. There is no marker if the study does not refine. */
public record Adaptation(Tables.Adapt settings, Optional<Chosen<Marker>> marker) {

    /** Reads the table {@code [adapt]}. The marker is asked for only if the study refines. */
    public static Adaptation of(Settings settings, Supplier<Chosen<Marker>> marker) {
        Tables.Adapt adapt = settings.as(Tables.Adapt.class);
        if (adapt.tolerance() > 0 && adapt.indicator() != Tables.Indicator.RESIDUAL) {
            throw settings.error("tolerance", "needs the indicator \"residual\"", "Stop by adapt.improvement instead");
        }
        return new Adaptation(adapt, adapt.levels() > 0 ? Optional.of(marker.get()) : Optional.empty());
    }

    /** The cells to refine in each mesh. A shared mesh is marked once, by the sum of its indicators. */
    Marks mark(Indicators indicators, int level, Discretization meshes) {
        if (meshes.shared()) {
            int[] cells = mark(Vectors.plus(indicators.forward(), indicators.unknown()), level);
            return new Marks(cells, cells);
        }
        return new Marks(mark(indicators.forward(), level), mark(indicators.unknown(), level));
    }

    record Marks(int[] forward, int[] unknown) {
        boolean isEmpty() {
            return forward.length + unknown.length == 0;
        }
    }

    private int[] mark(double[] squares, int level) {
        Chosen<Marker> chosen = marker.orElseThrow();
        int[] cells =
                chosen.service().mark(Arrays.stream(squares).map(Math::sqrt).toArray(), level, chosen.settings());
        if (IntStream.of(cells).anyMatch(cell -> cell < 0 || cell >= squares.length)) {
            throw new ComputationException("the marker " + chosen.name() + " named a cell that the mesh does not have");
        }
        return cells;
    }
}
