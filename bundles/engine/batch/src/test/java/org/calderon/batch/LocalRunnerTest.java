package org.calderon.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.calderon.api.ComputationException;
import org.calderon.api.result.Status;
import org.calderon.pipeline.Pipeline;
import org.calderon.pipeline.Request.Assignment;
import org.calderon.pipeline.batch.Job;
import org.calderon.pipeline.batch.JobOutcome;
import org.calderon.pipeline.batch.JobRunner;
import org.junit.jupiter.api.Test;

class LocalRunnerTest implements JobRunner.Listener {
    private final List<JobOutcome> outcomes = new CopyOnWriteArrayList<>();

    @Override
    public void ended(JobOutcome outcome) {
        outcomes.add(outcome);
    }

    @Override
    public boolean cancelled() {
        return false;
    }

    private static Job job(String name) {
        Path study = Path.of("/in/s.toml");
        return new Job(
                name, Optional.of(study), List.of(new Assignment("a.b", "1", "--set")), List.of(study), Path.of(name));
    }

    @Test
    void jobsThatRunOutOfMemorySideBySideAreRunAgainAlone() {
        CyclicBarrier both = new CyclicBarrier(2);
        AtomicInteger calls = new AtomicInteger();
        Pipeline pipeline = (Pipeline) Proxy.newProxyInstance(
                Pipeline.class.getClassLoader(), new Class<?>[] {Pipeline.class}, (proxy, method, arguments) -> {
                    if (calls.incrementAndGet() > 2) {
                        throw new ComputationException("alone");
                    }
                    both.await(1, TimeUnit.MINUTES);
                    throw new OutOfMemoryError();
                });
        new LocalRunner(pipeline).run(List.of(job("a"), job("b")), Map.of(JobRunner.JOBS, "2"), this);
        assertThat(outcomes)
                .extracting(outcome -> outcome.job() + " " + outcome.message())
                .containsExactlyInAnyOrder("a alone", "b alone");
    }

    @Test
    void jobsAndOutcomesSurviveAsMaps() {
        assertThat(Job.of(job("a").toMap())).isEqualTo(job("a"));
        JobOutcome outcome = new JobOutcome("a", Status.CONVERGED, 0.1, Double.NaN, Map.of("c", 0.3), 2, "");
        assertThat(JobOutcome.of(outcome.toMap())).isEqualTo(outcome);
    }
}
