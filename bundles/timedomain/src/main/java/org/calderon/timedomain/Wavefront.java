package org.calderon.timedomain;

import org.calderon.linalg.Parallel;
import org.calderon.linalg.Vectors;

/**
 * Runs stages over slabs, where a stage on a slab needs the stage before it on that slab and the two beside it. Several stages
 * cross the grid together, each a slab behind the last, so that a slab is fetched from memory once for all of them.
 *
 * <p>Each thread takes a band of slabs, which shrinks by one at both ends with every stage. The wedges that this leaves between
 * the bands are filled afterwards. So threads meet twice for several stages, and the result does not depend on their number.
 */
final class Wavefront {
    /** One stage on one slab. */
    interface Task {
        void run(int stage, int slab);
    }

    /** What the slabs between the first and the last stage should fit in: a core's own cache, or else its share of the last one. */
    private static final double NEAR_BYTES = 0.8e6;

    private static final double FAR_BYTES = 8e6;
    private static final int LEAST_DEPTH = 4;
    private static final int MOST_DEPTH = 16;

    /** A band with less work for each stage, in grid points, is not worth waking a thread. */
    private static final double LEAST_WORK = 30_000;

    private static final int LEAST_SLABS = 4;

    private final int slabs;
    private final int[] cuts;
    private final int narrowest;

    /** Shares the slabs among at most this many threads, by the work of each in grid points. */
    Wavefront(double[] work, int threads) {
        slabs = work.length;
        double total = Vectors.sum(work);
        int bands = (int) Math.max(1, Math.min(Math.min(threads, slabs / LEAST_SLABS), total / LEAST_WORK));
        cuts = new int[bands + 1];
        double done = 0;
        int least = slabs;
        for (int band = 1, slab = 0; band <= bands; band++) {
            int latest = slabs - (bands - band) * LEAST_SLABS;
            while (slab < latest
                    && (band == bands
                            || slab < cuts[band - 1] + LEAST_SLABS
                            || done + work[slab] / 2 < total * band / bands)) {
                done += work[slab++];
            }
            cuts[band] = slab;
            least = Math.min(least, slab - cuts[band - 1]);
        }
        narrowest = least;
    }

    /** Runs the stages 0 to {@code stages - 1}. The task reads and writes about {@code slabBytes} of each slab. */
    void run(int stages, double slabBytes, Task task) {
        int near = (int) (NEAR_BYTES / slabBytes) - 2;
        int fitting = Math.min(
                MOST_DEPTH, near >= LEAST_DEPTH ? near : Math.max(LEAST_DEPTH, (int) (FAR_BYTES / slabBytes) - 2));
        int bands = cuts.length - 1;
        int depth = bands == 1 ? fitting : Math.min(fitting, narrowest / 2 + 1);
        for (int stage = 0; stage < stages; stage += depth) {
            int first = stage;
            int count = Math.min(depth, stages - stage);
            if (bands == 1) {
                cross(first, count, 0, slabs, 0, task);
                continue;
            }
            Parallel.forRanges(bands, 1, (band, end) -> cross(first, count, cuts[band], cuts[end], -1, task));
            Parallel.forRanges(bands, 1, (band, end) -> {
                cross(first, count, cuts[band], cuts[band], 1, task);
                if (band == 0) {
                    cross(first, count, slabs, slabs, 1, task);
                }
            });
        }
    }

    /** Stage first + k covers the slabs from − k·growth to to + k·growth − 1. */
    private void cross(int first, int count, int from, int to, int growth, Task task) {
        for (int front = from; front < to + 2 * count; front++) {
            for (int k = 0; k < count; k++) {
                int slab = front - k;
                if (slab >= Math.max(0, from - k * growth) && slab < Math.min(slabs, to + k * growth)) {
                    task.run(first + k, slab);
                }
            }
        }
    }
}
