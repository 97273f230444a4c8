package org.calderon.api.result;

import java.util.Comparator;
import java.util.List;

/** How far a result can be trusted, from best to worst. Results spell these in lower case. */
public enum Verdict {
    /** No check has found a fault. */
    GOOD,
    /** Parts of the image may be wrong. */
    DOUBTFUL,
    /** The image should not be used as it is. */
    POOR;

    /** The worst that any of the concerns calls for. */
    public static Verdict of(List<Concern> concerns) {
        return concerns.stream()
                .map(Concern::verdict)
                .max(Comparator.naturalOrder())
                .orElse(GOOD);
    }
}
