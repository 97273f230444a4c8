package org.calderon.internal.inversion;

import java.util.Locale;
import java.util.Optional;
import org.calderon.api.model.Experiment;
import org.calderon.internal.support.Heap;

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
        return Heap.shortage(needed)
                .map(shortage -> String.format(Locale.ROOT, "a mesh of %,d nodes needs about %s", nodes, shortage));
    }
}
