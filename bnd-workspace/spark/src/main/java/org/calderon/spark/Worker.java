package org.calderon.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.calderon.api.model.SourceSimulator;
import org.calderon.internal.support.Heap;
import org.calderon.pipeline.Delegation;
import org.calderon.pipeline.batch.Job;
import org.calderon.pipeline.batch.JobOutcome;
import org.calderon.pipeline.batch.JobRunner;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.LoggerFactory;

/** What an executor does with each task: a whole job, or a group of sources. A failure is an answer like any other. */
@Component(service = Function.class, property = "calderon.spark.worker=true")
public final class Worker implements Function<List<byte[]>, byte[]> {
    private final JobRunner local;
    private final Delegation pipeline;
    private final BundleContext context;
    private final OpenStudy study;

    @Activate
    public Worker(
            @Reference(target = "(name=" + JobRunner.LOCAL + ")") JobRunner local,
            @Reference Delegation pipeline,
            BundleContext context) {
        this.local = local;
        this.pipeline = pipeline;
        this.context = context;
        this.study = new OpenStudy(pipeline, context);
    }

    @Deactivate
    void deactivate() {
        study.close();
    }

    @Override
    public byte[] apply(List<byte[]> messages) {
        return Wire.encode(answer(messages));
    }

    private Wire.Message answer(List<byte[]> messages) {
        try {
            Wire.Message message = Wire.decode(messages.get(0));
            if (message instanceof Wire.Group group) {
                SourceSimulator simulator = study.simulator(messages.get(1), group.domain(), messages.get(2));
                return new Wire.Products(List.copyOf(simulator.run(
                        group.tasks().stream().map(Wire.Task::task).toList())));
            }
            return run((Wire.Parcel) message);
        } catch (InputException e) {
            return new Wire.Failure(e.place(), e.problem(), e.fix());
        } catch (OutOfMemoryError e) {
            return new Wire.Failure("", "an executor ran out of memory. Raise spark.executor.memory", "");
        } catch (IOException | RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            LoggerFactory.getLogger(Worker.class).warn("A task failed", e);
            return new Wire.Failure(
                    "",
                    e instanceof ComputationException ? String.valueOf(e.getMessage()) : "an executor failed with " + e,
                    "");
        }
    }

    private Wire.Ended run(Wire.Parcel parcel) throws IOException {
        try (Scratch scratch = Scratch.create(context)) {
            Mirror mirror = new Mirror(scratch.folder().resolve("driver"), parcel);
            Job job = mirror.unpack(scratch.folder().resolve("result"));
            Single listener = new Single(Thread.currentThread(), new ArrayList<>());
            local.run(List.of(job), Map.of(JobRunner.JOBS, "1"), listener);
            Map<String, String> outcome =
                    new HashMap<>(listener.outcomes().get(0).toMap());
            outcome.computeIfPresent(
                    "message", (key, text) -> mirror.restored(text).replace(Heap.SETTING, "spark.executor.memory="));
            return new Wire.Ended(
                    outcome, Files.exists(job.output()) ? mirror.restored(pipeline.collect(job.output())) : Map.of());
        }
    }

    /** Spark ends a task by interrupting its thread. */
    private record Single(Thread task, List<JobOutcome> outcomes) implements JobRunner.Listener {
        @Override
        public void ended(JobOutcome outcome) {
            outcomes.add(outcome);
        }

        @Override
        public boolean cancelled() {
            return task.isInterrupted();
        }
    }
}
