package org.calderon.pipeline;

import org.calderon.api.Messages;
import org.calderon.api.result.Iteration;
import org.osgi.annotation.versioning.ConsumerType;

/** Follows a run, on the thread that runs it. */
@ConsumerType
public interface Progress extends Messages {
    /** A new step of the work begins, such as "Simulating data on 40,213 nodes". */
    void step(String description);

    void iteration(Iteration iteration);

    /** Asked after every iteration. Once it is true, the run saves its last iterate as interrupted. */
    default boolean cancelled() {
        return false;
    }
}
