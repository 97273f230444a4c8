package org.calderon.pipeline.inversion;

import java.util.Locale;
import java.util.Optional;
import org.calderon.api.model.Experiment;

/** Compares the memory that an experiment needs with what this JVM may use. */
public final class Footprint {
    /** The framework, and the collector's young generation. */
    private static final double BASE = 60e6;

    /** Values, errors, residuals and labels of one reading. */
    private static final double PER_READING = 100;

    private Footprint() {}

    /** Why a mesh of this many nodes cannot fit, with the heap that it would take; empty if it may fit. */
    public static Optional<String> shortage(Experiment experiment, long nodes) {
        double needed = BASE
                + experiment.memory(nodes)
                + PER_READING * experiment.readings().count();
        long limit = Runtime.getRuntime().maxMemory();
        return needed <= limit
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "a mesh of %,d nodes needs about %.2f GB of memory, but Java may use only %.2f GB (CALDERON_OPTS=-Xmx%dg would allow it)",
                        nodes,
                        needed / 1e9,
                        limit / 1e9,
                        (long) Math.ceil(1.5 * needed / (1L << 30))));
    }
}
