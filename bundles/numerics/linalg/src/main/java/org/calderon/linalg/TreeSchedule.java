package org.calderon.linalg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Divides the assembly tree among threads.
 *
 * @param subtrees runs of whole subtrees, independent of each other, the most work first
 * @param crown the supernodes above them, in postorder; their fronts are large enough to be shared themselves
 */
record TreeSchedule(List<Run> subtrees, List<Run> crown) {
    /** The work, in floating-point operations, below which a run is not worth a thread. */
    private static final double LEAST_WORK = 2e6;

    /** The supernodes from {@code from} to {@code to - 1}. */
    record Run(int from, int to, double work) {}

    /** All supernodes on one thread. */
    static TreeSchedule serial(int count) {
        return new TreeSchedule(List.of(new Run(0, count, 0)), List.of());
    }

    static TreeSchedule of(Supernodes tree, int threads) {
        int count = tree.count();
        double[] before = new double[count + 1];
        int[] firstDescendant = new int[count];
        for (int s = 0; s < count; s++) {
            double size = tree.size(s);
            // Assembly moves size² numbers, each at the price of several operations.
            before[s + 1] = before[s] + (tree.pivots(s) + 10) * size * size + 2000;
            firstDescendant[s] = s;
            for (int child = tree.lastChild[s]; child >= 0; child = tree.previousSibling[child]) {
                firstDescendant[s] = firstDescendant[child];
            }
        }
        double limit = Math.max(LEAST_WORK, before[count] / (4 * threads));
        List<Run> subtrees = new ArrayList<>();
        List<Run> crown = new ArrayList<>();
        for (int to = count; to > 0; ) {
            int from = firstDescendant[to - 1];
            if (before[to] - before[from] > limit) {
                from = to - 1;
                crown.add(new Run(from, to, before[to] - before[from]));
            } else {
                while (from > 0 && before[to] - before[firstDescendant[from - 1]] <= limit) {
                    from = firstDescendant[from - 1];
                }
                subtrees.add(new Run(from, to, before[to] - before[from]));
            }
            to = from;
        }
        subtrees.sort(Comparator.comparingDouble(Run::work).reversed());
        crown.sort(Comparator.comparingInt(Run::from));
        return new TreeSchedule(subtrees, crown);
    }
}
