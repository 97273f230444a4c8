package org.calderon.spark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;
import org.calderon.pipeline.Delegation;
import org.calderon.pipeline.batch.Job;
import org.calderon.pipeline.batch.JobOutcome;
import org.calderon.pipeline.batch.JobRunner;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs a batch on the cluster that the option {@code master} names, and stores each result as it comes back. */
@Component(property = "name=spark")
public final class SparkJobs implements JobRunner {
    private final Connector connector;
    private final Delegation pipeline;

    @Activate
    public SparkJobs(@Reference Connector connector, @Reference Delegation pipeline) {
        this.connector = connector;
        this.pipeline = pipeline;
    }

    @Override
    public void run(List<Job> jobs, Map<String, String> options, Listener listener) {
        Deque<Job> waiting = new ArrayDeque<>(jobs);
        Map<Job, Long> began = new HashMap<>();
        Map<Job, Future<List<byte[]>>> sent = new LinkedHashMap<>();
        try (Session session = connector.connect(options.getOrDefault("master", ""), listener::note)) {
            while (!(waiting.isEmpty() && sent.isEmpty()) && !listener.cancelled()) {
                // Enough to keep every core busy, yet the inputs of a long batch are never in memory together.
                if (!waiting.isEmpty()
                        && sent.size()
                                < (options.containsKey(JOBS)
                                        ? Integer.parseInt(options.get(JOBS))
                                        : 2 * session.slots())) {
                    Job job = waiting.remove();
                    began.put(job, System.nanoTime());
                    pack(job, listener)
                            .ifPresent(parcel -> sent.put(job, session.submit(job.name(), parcel, List.of())));
                } else {
                    session.pause();
                }
                for (Job job : sent.entrySet().stream()
                        .filter(entry -> entry.getValue().isDone())
                        .map(Map.Entry::getKey)
                        .toList()) {
                    double waited = (System.nanoTime() - Objects.requireNonNull(began.remove(job))) / 1e9;
                    listener.ended(store(job, waited, session.answer(Objects.requireNonNull(sent.remove(job)))));
                }
            }
        }
    }

    /** A file that is absent is left for the job to miss, since only the job knows whether it needs it. */
    private static Optional<Wire.Parcel> pack(Job job, Listener listener) {
        Map<String, byte[]> inputs = new HashMap<>();
        try {
            Stream.concat(job.study().stream(), job.inputs().stream())
                    .filter(Files::exists)
                    .forEach(file ->
                            inputs.put(file.toString(), InputFile.read(file).bytes()));
            return Optional.of(new Wire.Parcel(
                    job.toMap(), inputs, Path.of("").toAbsolutePath().toString()));
        } catch (InputException e) {
            listener.ended(JobOutcome.failed(job.name(), 0, String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    private JobOutcome store(Job job, double waited, Wire.Message answer) {
        if (answer instanceof Wire.Failure failure) {
            return JobOutcome.failed(job.name(), waited, failure.problem());
        }
        Wire.Ended ended = (Wire.Ended) answer;
        JobOutcome outcome = JobOutcome.of(ended.outcome());
        try {
            if (!ended.files().isEmpty()) {
                pipeline.deliver(ended.files(), job.output(), job.inputs());
            }
            return outcome;
        } catch (InputException | ComputationException e) {
            return JobOutcome.failed(job.name(), outcome.seconds(), String.valueOf(e.getMessage()));
        }
    }
}
