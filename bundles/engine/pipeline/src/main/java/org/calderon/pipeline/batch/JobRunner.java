package org.calderon.pipeline.batch;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Runs the jobs of a batch. It is a service with a {@code name} property; the one named {@value #LOCAL} runs them in
 * this process. Which jobs are still to be done, and the table of results, are the caller's business.
 */
@ConsumerType
public interface JobRunner {
    String LOCAL = "local";

    /** The option that limits how many jobs run at once. */
    String JOBS = "jobs";

    /**
     * Returns when no job is running any more. A job that fails is reported, and does not stop the others; an exception
     * means that the runner itself cannot work.
     *
     * @param options {@link #JOBS} if it was given, and any that this runner defines
     */
    void run(List<Job> jobs, Map<String, String> options, Listener listener);

    /** Follows a batch. It may be called from several threads at once. */
    @ProviderType
    interface Listener {
        /** Called at most once a job, when its result folder, if it has one, is in place. */
        void ended(JobOutcome outcome);

        /** Once this is true, no further job starts and running ones stop soon. Jobs may then go unreported. */
        boolean cancelled();

        /** Something about the batch as a whole that the user should know. */
        default void note(String message) {}
    }
}
