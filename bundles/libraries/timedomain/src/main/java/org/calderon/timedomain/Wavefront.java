package org.calderon.timedomain;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.calderon.linalg.Parallel;

/**
 * Runs stages over slabs, where a stage on a slab needs the stage before it on that slab and the two beside it. Several stages
 * cross the grid in one pass, each a slab behind the last, so that a slab is fetched from memory once for all of them.
 *
 * <p>Threads take the passes in turn, and each follows the one before at any distance. So they share uneven slabs evenly, never
 * all meet, and give a result that does not depend on their number.
 *
 * @param threads the most that are worth using
 */
record Wavefront(int slabs, int threads) {
    /** What the slabs between a pass's first and last stage should fit in: a core's share of the last cache. */
    private static final double CACHE_BYTES = 10e6;

    private static final int LEAST_DEPTH = 4;
    private static final int MOST_DEPTH = 16;

    /** What a thread needs for itself: work in each stage, in grid points, and slabs to keep its distance. */
    private static final double LEAST_WORK = 15_000;

    private static final int LEAST_SLABS = 6;
    private static final int SPINS = 2000;
    private static final long NAP_NANOSECONDS = 20_000;

    /** One stage on one slab. */
    interface Task {
        void run(int stage, int slab);
    }

    /** For slabs on which a stage takes as long as on this many grid points in all. */
    static Wavefront of(int slabs, double work) {
        return new Wavefront(slabs, (int)
                Math.max(1, Math.min(Math.min(Parallel.threads(), slabs / LEAST_SLABS), work / LEAST_WORK)));
    }

    /** Runs the stages 0 to {@code stages - 1}. The task reads and writes about {@code slabBytes} of each slab. */
    void run(int stages, double slabBytes, Task task) {
        int depth = (int) Math.min(MOST_DEPTH, Math.max(LEAST_DEPTH, CACHE_BYTES / slabBytes - 2));
        if (threads == 1) {
            for (int first = 0; first < stages; first += depth) {
                int count = Math.min(depth, stages - first);
                for (int front = 0; front < slabs + count - 1; front++) {
                    advance(first, count, front, task);
                }
            }
            return;
        }
        int round = threads * Math.max(1, Math.min(depth, slabs / (3 * threads)));
        int passes = Math.min(stages, (stages + round - 1) / round * threads);
        AtomicIntegerArray finished = new AtomicIntegerArray(passes);
        // Passes start in order, so the one that is waited for is always running.
        Parallel.forRanges(passes, 1, (pass, end) -> {
            int first = (int) ((long) stages * pass / passes);
            int count = (int) ((long) stages * end / passes) - first;
            try {
                for (int front = 0; front < slabs + count - 1; front++) {
                    if (pass > 0) {
                        await(finished, pass - 1, Math.min(slabs, front + 2));
                    }
                    advance(first, count, front, task);
                    finished.setRelease(pass, front - count + 2);
                }
            } catch (RuntimeException | Error e) {
                IntStream.range(pass, passes).forEach(later -> finished.set(later, slabs));
                throw e;
            }
        });
    }

    private void advance(int first, int count, int front, Task task) {
        for (int k = Math.max(0, front - slabs + 1); k < Math.min(count, front + 1); k++) {
            task.run(first + k, front - k);
        }
    }

    private static void await(AtomicIntegerArray finished, int pass, int slabs) {
        for (long spin = 0; finished.get(pass) < slabs; spin++) {
            if (spin < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(NAP_NANOSECONDS);
            }
        }
    }
}
