package org.calderon.spark;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.calderon.api.ComputationException;

/** One command's use of a cluster. */
final class Session implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(2);
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Link link;
    private final Scratch scratch;
    private final Consumer<String> warnings;
    private long looked = System.nanoTime();
    private boolean warned;

    Session(Link link, Scratch scratch, Consumer<String> warnings) {
        this.link = link;
        this.scratch = scratch;
        this.warnings = warnings;
    }

    int slots() {
        return live().slots();
    }

    Object share(Wire.Message message) {
        return live().share(Wire.encode(message));
    }

    Future<List<byte[]>> submit(String label, Wire.Message message, List<Object> shared) {
        return live().submit(label, Wire.encode(message), shared);
    }

    /** Lets a moment pass while answers are awaited. Spark waits for executors for ever, so the user is told. */
    synchronized void pause() {
        LockSupport.parkNanos(POLL.toNanos());
        if (!warned && System.nanoTime() - looked > PATIENCE.toNanos()) {
            looked = System.nanoTime();
            warned = !link.hasExecutors();
            if (warned) {
                warnings.accept("Still waiting for an executor. Check that the cluster has workers with free cores and"
                        + " spark.executor.memory to spare, and that they can reach this machine (spark.driver.host).");
            }
        }
    }

    /** Waits for an answer. A task that Spark has given up on is a {@link Wire.Failure}; a lost cluster is thrown. */
    Wire.Message answer(Future<List<byte[]>> future) {
        while (!future.isDone()) {
            pause();
        }
        try {
            return Wire.decode(future.get().get(0));
        } catch (ExecutionException e) {
            String reason = firstLine(
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
            if (link.stopped() || reason.contains("Master removed our application")) {
                throw new ComputationException("the cluster ended this application (" + reason + ")", e);
            }
            return new Wire.Failure("", "Spark gave up: " + reason, "");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ComputationException("the wait for the cluster was interrupted", e);
        }
    }

    private Link live() {
        if (link.stopped()) {
            throw new ComputationException("the Spark application was ended, by the cluster or by a signal");
        }
        return link;
    }

    static String firstLine(String text) {
        return text.lines().findFirst().orElse("");
    }

    @Override
    public void close() {
        try (scratch) {
            link.close();
        }
    }
}
