package org.calderon.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.calderon.api.ComputationException;
import org.calderon.pipeline.Progress;
import org.calderon.pipeline.batch.Batch;
import org.calderon.pipeline.batch.Batches.Row;
import org.calderon.pipeline.batch.Job;
import org.calderon.pipeline.batch.JobOutcome;
import org.calderon.pipeline.batch.JobRunner;
import org.jspecify.annotations.Nullable;

/** One call of a batch: finds what is missing, has it run, and records each outcome as it comes. */
final class Ledger implements JobRunner.Listener {
    private final Batch batch;
    private final BatchFolder folder;
    private final Progress progress;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Map<String, String> fingerprints = new HashMap<>();
    private int missing;
    private int ended;
    private volatile @Nullable ComputationException unwritten;

    private Ledger(Batch batch, BatchFolder folder, Progress progress) {
        this.batch = batch;
        this.folder = folder;
        this.progress = progress;
    }

    static List<Row> run(Batch batch, Planner planner, JobRunner runner, Progress progress) {
        List<Row> planned = planner.plan(batch, progress);
        try (BatchFolder folder = new BatchFolder(batch.output())) {
            Ledger ledger = new Ledger(batch, folder, progress);
            List<Job> jobs = ledger.open(planned, planner);
            if (!jobs.isEmpty()) {
                runner.run(jobs, batch.options(), ledger);
            }
            return ledger.close();
        }
    }

    /** Returns the jobs that have to be run. */
    private synchronized List<Job> open(List<Row> planned, Planner planner) {
        List<Job> jobs = new ArrayList<>();
        for (Row row : planned) {
            Job job = row.job();
            String fingerprint = planner.fingerprint(job);
            fingerprints.put(job.name(), fingerprint);
            Optional<JobOutcome> earlier = batch.again() ? Optional.empty() : folder.recall(job, fingerprint);
            rows.put(job.name(), new Row(job, row.input(), row.varied(), earlier, earlier.isPresent()));
            if (earlier.isEmpty()) {
                jobs.add(job);
            }
        }
        missing = jobs.size();
        folder.writeTable(List.copyOf(rows.values()), batch.settings());
        progress.step(String.format(Locale.ROOT, "Jobs: %,d to run, %,d done before", missing, rows.size() - missing));
        return jobs;
    }

    private synchronized List<Row> close() {
        ComputationException failure = unwritten;
        if (failure != null) {
            throw failure;
        }
        return List.copyOf(rows.values());
    }

    @Override
    public synchronized void ended(JobOutcome outcome) {
        String name = outcome.job();
        Row planned = Objects.requireNonNull(rows.get(name), name);
        Row row = new Row(planned.job(), planned.input(), planned.varied(), Optional.of(outcome), false);
        rows.put(name, row);
        try {
            folder.remember(row.job(), Objects.requireNonNull(fingerprints.get(name)), outcome);
            folder.writeTable(List.copyOf(rows.values()), batch.settings());
        } catch (ComputationException e) {
            unwritten = e;
        }
        if (!outcome.message().isEmpty()) {
            progress.warn(name + ": " + outcome.message());
        }
        ended++;
        progress.step(String.format(
                Locale.ROOT, "%,d of %,d: %s, %s in %.1f s", ended, missing, name, row.status(), outcome.seconds()));
    }

    @Override
    public boolean cancelled() {
        return unwritten != null || progress.cancelled();
    }

    @Override
    public synchronized void note(String message) {
        progress.note(message);
    }
}
