package org.calderon.linalg;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Loops on all cores. The caller works too, helped by the common pool, so loops may nest and no thread is owned. */
public final class Parallel {
    private static final int THREADS = Math.max(
            1, Integer.getInteger("calderon.threads", Runtime.getRuntime().availableProcessors()));

    /** The body of a loop over the indices {@code from} to {@code to - 1}. */
    @ConsumerType
    @FunctionalInterface
    public interface RangeTask {
        void run(int from, int to);
    }

    private Parallel() {}

    /** The most threads that one loop uses: the system property {@code calderon.threads}, or else the cores. */
    public static int threads() {
        return THREADS;
    }

    /**
     * Runs the task on [0, grain), [grain, 2·grain) and so on up to count, and returns when all have ended. The ranges
     * do not depend on the number of threads, so a sum kept in slot {@code from / grain} repeats exactly. After a
     * failure no further range starts, and the exception of the lowest failed range is thrown as it is.
     */
    public static void forRanges(int count, int grain, RangeTask task) {
        if (count < 0 || grain < 1) {
            throw new IllegalArgumentException("cannot split " + count + " indices into ranges of " + grain);
        }
        int ranges = count == 0 ? 0 : (count - 1) / grain + 1;
        if (ranges <= 1 || THREADS == 1) {
            for (long from = 0; from < count; from += grain) {
                task.run((int) from, (int) Math.min(count, from + grain));
            }
            return;
        }
        Loop loop = new Loop(count, grain, ranges, task);
        ForkJoinTask<?>[] forks = new ForkJoinTask<?>[Math.min(THREADS, ranges) - 1];
        for (int i = 0; i < forks.length; i++) {
            forks[i] = ForkJoinTask.adapt(loop).fork();
        }
        loop.run();
        for (int i = forks.length - 1; i >= 0; i--) {
            forks[i].tryUnfork();
        }
        loop.finish();
    }

    /** As {@link #forRanges}, but as one range on the calling thread unless sharing the work is worth its cost. */
    static void forRangesIf(boolean worthwhile, int count, int grain, RangeTask task) {
        if (worthwhile) {
            forRanges(count, grain, task);
        } else {
            task.run(0, count);
        }
    }

    /** Hands out ranges in order. The caller waits only for ranges that are running, so it cannot deadlock. */
    private static final class Loop implements Runnable {
        private static final int SPINS = 2000;

        private final int count;
        private final int grain;
        private final int ranges;
        private final RangeTask task;
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch unfinished;
        private volatile int failedRange = Integer.MAX_VALUE;
        private volatile @Nullable Throwable failure;

        Loop(int count, int grain, int ranges, RangeTask task) {
            this.count = count;
            this.grain = grain;
            this.ranges = ranges;
            this.task = task;
            this.unfinished = new CountDownLatch(ranges);
        }

        @Override
        public void run() {
            for (int range = next.getAndIncrement(); range < ranges; range = next.getAndIncrement()) {
                try {
                    if (range < failedRange) {
                        int from = range * grain;
                        task.run(from, from + Math.min(grain, count - from));
                    }
                } catch (Throwable e) {
                    fail(range, e);
                } finally {
                    unfinished.countDown();
                }
            }
        }

        private synchronized void fail(int range, Throwable e) {
            if (range < failedRange) {
                failedRange = range;
                failure = e;
            }
        }

        void finish() {
            // The last range usually ends sooner than a sleeping thread could be woken.
            for (int spin = 0; spin < SPINS && unfinished.getCount() > 0; spin++) {
                Thread.onSpinWait();
            }
            boolean interrupted = false;
            while (unfinished.getCount() > 0) {
                try {
                    unfinished.await();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            Throwable thrown = failure;
            if (thrown instanceof Error error) {
                throw error;
            } else if (thrown != null) {
                throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
            }
        }
    }
}
