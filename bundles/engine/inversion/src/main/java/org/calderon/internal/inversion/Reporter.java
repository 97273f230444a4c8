package org.calderon.internal.inversion;

import org.calderon.api.Messages;
import org.calderon.api.result.Iteration;

/** Whom a run tells of its progress, and asks whether to go on. */
public interface Reporter extends Messages {
    /** A new step of the work begins. */
    void step(String description);

    void iteration(Iteration iteration);

    boolean cancelled();

    /** The seconds since the run began. */
    double seconds();
}
