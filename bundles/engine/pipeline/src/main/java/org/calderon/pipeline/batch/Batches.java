package org.calderon.pipeline.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.calderon.api.Settings;
import org.calderon.internal.storage.StoredBatch;
import org.calderon.pipeline.Progress;
import org.calderon.pipeline.Request.Assignment;
import org.osgi.annotation.versioning.ProviderType;

/** Runs batches. */
@ProviderType
public interface Batches {
    /** The name of the table of results in a batch's folder. */
    String TABLE = StoredBatch.TABLE;

    /**
     * Runs the jobs that an earlier call has not done, and returns a row for every job. It throws {@link
     * org.calderon.api.InputException} if the batch as a whole is wrong, but not for a job that fails.
     *
     * @param progress gets a step as each job ends, from one thread at a time; any thread may ask if it is cancelled
     */
    List<Row> run(Batch batch, Progress progress);

    /**
     * One line of the table.
     *
     * @param input the study or data file
     * @param varied the job's values of the grid
     * @param outcome empty if the job has not been run
     * @param reused whether the outcome is that of an earlier call
     */
    record Row(Job job, Path input, List<Assignment> varied, Optional<JobOutcome> outcome, boolean reused) {
        public boolean done() {
            return outcome.filter(JobOutcome::done).isPresent();
        }

        /** As a result spells it, or {@code pending}. */
        public String status() {
            return outcome.map(ended -> Settings.choice(ended.status().name())).orElse("pending");
        }
    }
}
