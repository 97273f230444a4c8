package org.calderon.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.calderon.api.inverse.Marker;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.inverse.Regularizer;
import org.calderon.api.inverse.Start;
import org.calderon.api.io.Reader;
import org.calderon.api.model.ForwardModel;
import org.calderon.api.result.Writer;

/**
 * A kind of service.
 *
 * @param table the study's table that holds the settings of such a service
 */
public record Kind<T>(String name, Class<T> type, String table) {
    public static final Kind<ForwardModel> MODEL = new Kind<>("model", ForwardModel.class, "model");
    public static final Kind<Regularizer> REGULARIZER = new Kind<>("regularizer", Regularizer.class, "regularizer");
    public static final Kind<Optimizer> OPTIMIZER = new Kind<>("optimizer", Optimizer.class, "optimizer");
    public static final Kind<Marker> MARKER = new Kind<>("marker", Marker.class, "marker");
    public static final Kind<Start> START = new Kind<>("start", Start.class, "start");
    public static final Kind<Reader> READER = new Kind<>("reader", Reader.class, "reader");
    public static final Kind<Writer> WRITER = new Kind<>("writer", Writer.class, "output");

    /** A start that is chosen for the reference, in a table of its own. */
    public static final Kind<Start> BACKGROUND = new Kind<>("background", Start.class, "background");

    public static final List<Kind<?>> LISTED = List.of(MODEL, REGULARIZER, OPTIMIZER, MARKER, START, READER, WRITER);

    /** The kind of service that a table names with {@code use}. */
    public static Optional<Kind<?>> usedBy(String table) {
        return Stream.concat(LISTED.stream(), Stream.of(BACKGROUND))
                .filter(kind -> kind.name.equals(table))
                .findFirst();
    }
}
