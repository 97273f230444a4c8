package org.calderon.internal.support;

import java.util.Locale;
import java.util.Optional;

/** Compares what some work needs with the memory that this Java may use, and says how to get more. */
public final class Heap {
    /** How a user raises the limit; a size follows. All advice is worded with it, so that a host can put in its own. */
    public static final String SETTING = "CALDERON_OPTS=-Xmx";

    /** Estimates are rough and the collector needs room, so the advice is for this many times the need. */
    private static final double MARGIN = 2;

    private Heap() {}

    /**
     * Empty if so many bytes may fit. Otherwise the end of a sentence that begins "it needs": the need, the limit, and
     * the setting that would allow it.
     */
    public static Optional<String> shortage(double bytes) {
        return bytes <= limit()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%,.0f MB of memory, but Java may use only %,.0f MB (%s would allow it)",
                        bytes / 1e6,
                        limit() / 1e6,
                        advice(bytes)));
    }

    /** What to tell a user whose work has run out of memory. */
    static String exhausted() {
        return String.format(
                Locale.ROOT,
                "out of memory at the limit of %,.0f MB. Use a coarser mesh or, if the machine has more memory, raise"
                        + " the limit, as in %s.",
                limit() / 1e6,
                advice(limit()));
    }

    private static double limit() {
        return (double) Runtime.getRuntime().maxMemory();
    }

    private static String advice(double bytes) {
        return SETTING + (long) Math.ceil(MARGIN * bytes / (1L << 30)) + "g";
    }
}
