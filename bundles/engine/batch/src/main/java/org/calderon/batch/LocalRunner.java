package org.calderon.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.api.result.Concern;
import org.calderon.api.result.FieldResult;
import org.calderon.api.result.Fit;
import org.calderon.api.result.Iteration;
import org.calderon.api.result.Result;
import org.calderon.api.result.Verdict;
import org.calderon.internal.support.Causes;
import org.calderon.internal.support.Verdicts;
import org.calderon.linalg.Parallel;
import org.calderon.pipeline.Pipeline;
import org.calderon.pipeline.Progress;
import org.calderon.pipeline.batch.Job;
import org.calderon.pipeline.batch.JobOutcome;
import org.calderon.pipeline.batch.JobRunner;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.LoggerFactory;

/**
 * Runs jobs side by side in this process. The loops inside each job still share the common pool, so the last jobs of a
 * batch get the cores that the others have left.
 */
@Component(property = "name=" + JobRunner.LOCAL)
public final class LocalRunner implements JobRunner {
    private static final long MEMORY_OF_A_JOB = 1L << 30;

    private final Pipeline pipeline;

    @Activate
    public LocalRunner(@Reference Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public void run(List<Job> jobs, Map<String, String> options, Listener listener) {
        long affordable = Math.min(Parallel.threads(), Runtime.getRuntime().maxMemory() / MEMORY_OF_A_JOB);
        int atOnce = Math.min(
                jobs.size(), options.containsKey(JOBS) ? Integer.parseInt(options.get(JOBS)) : (int) affordable);
        Queue<Job> waiting = new ConcurrentLinkedQueue<>(jobs);
        if (atOnce > 1) {
            Queue<Job> crowdedOut = new ConcurrentLinkedQueue<>();
            CompletableFuture.allOf(IntStream.range(0, atOnce)
                            .mapToObj(k -> CompletableFuture.runAsync(
                                    () -> work(waiting, listener, Optional.of(crowdedOut)),
                                    task -> new Thread(task, "calderon-batch-" + k).start()))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
            waiting.addAll(crowdedOut);
        }
        work(waiting, listener, Optional.empty());
    }

    /** A job that runs out of memory joins {@code later}, if there is such a queue. */
    private void work(Queue<Job> waiting, Listener listener, Optional<Queue<Job>> later) {
        for (Job job = waiting.poll(); job != null && !listener.cancelled(); job = waiting.poll()) {
            long began = System.nanoTime();
            JobOutcome outcome;
            try {
                Result result = pipeline.run(job.request(), new Silent(listener));
                outcome = outcome(job, result, (System.nanoTime() - began) / 1e9);
            } catch (RuntimeException | OutOfMemoryError e) {
                LoggerFactory.getLogger(LocalRunner.class).debug("{} failed", job.name(), e);
                if (Causes.reason(e) instanceof OutOfMemoryError && later.isPresent()) {
                    later.get().add(job);
                    listener.note(job.name() + " ran out of memory beside other jobs, and will be run alone");
                    continue;
                }
                outcome = JobOutcome.failed(job.name(), (System.nanoTime() - began) / 1e9, Causes.message(e, false));
            }
            listener.ended(outcome);
        }
    }

    private static JobOutcome outcome(Job job, Result result, double seconds) {
        Map<String, Double> errors = new LinkedHashMap<>();
        for (FieldResult field : result.fields()) {
            field.truth().ifPresent(truth -> errors.put(field.name(), truth.relativeError()));
        }
        return new JobOutcome(
                job.name(),
                result.status(),
                result.fit().map(Fit::chi2).orElse(Double.NaN),
                result.fit().map(Fit::relativeRms).orElse(Double.NaN),
                errors,
                seconds,
                message(result));
    }

    /** The verdict unless it is good, its concerns, and the other warnings. */
    private static String message(Result result) {
        List<String> concerns = result.concerns().stream().map(Concern::text).toList();
        String verdict = concerns.isEmpty() ? "" : Verdicts.opening(Verdict.of(result.concerns()));
        return verdict
                + Stream.concat(concerns.stream(), Verdicts.otherWarnings(result).stream())
                        .collect(Collectors.joining(" | "));
    }

    /** A job's notes and warnings are kept in its result. */
    private record Silent(Listener listener) implements Progress {
        @Override
        public void step(String description) {}

        @Override
        public void iteration(Iteration iteration) {}

        @Override
        public void note(String message) {}

        @Override
        public void warn(String message) {}

        @Override
        public boolean cancelled() {
            return listener.cancelled();
        }
    }
}
