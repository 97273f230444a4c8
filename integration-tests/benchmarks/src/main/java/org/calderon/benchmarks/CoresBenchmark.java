package org.calderon.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** The same work on one thread and on two. They take turns, and the best time of each counts. */
record CoresBenchmark(String name, Class<? extends Workload> workload, int size) implements Benchmark {
    private static final double TARGET = 1.6;
    private static final int ROUNDS = 2;

    @Override
    public boolean run(Path home) throws IOException, InterruptedException {
        double one = Double.POSITIVE_INFINITY;
        double two = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            one = Math.min(one, Trial.of(workload, size, 1).seconds());
            two = Math.min(two, Trial.of(workload, size, 2).seconds());
        }
        boolean met = one / two >= TARGET;
        System.out.printf(
                Locale.ROOT,
                "%s: one thread %s, two %s, gain %.2f%s%n",
                name,
                Ratio.duration(one),
                Ratio.duration(two),
                one / two,
                Ratio.verdict("at least", TARGET, met));
        return met;
    }
}
