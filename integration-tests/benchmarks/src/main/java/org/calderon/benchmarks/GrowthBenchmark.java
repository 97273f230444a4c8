package org.calderon.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.calderon.linalg.Parallel;

/**
 * Time and peak memory at a size and at ten times it, as powers of the size.
 *
 * @param timePower and memoryPower those that the method requires
 */
record GrowthBenchmark(String name, Class<? extends Workload> workload, int size, double timePower, double memoryPower)
        implements Benchmark {
    /** Allows for a logarithm, and for the larger size leaving the caches. */
    private static final double SLACK = 0.2;

    private static final double GIGABYTE = 1e9;
    private static final double LIMIT = 8 * GIGABYTE;

    @Override
    public boolean run(Path home) throws IOException, InterruptedException {
        Trial small = Trial.of(workload, size, Parallel.threads());
        Trial large = Trial.of(workload, 10 * size, Parallel.threads());
        for (Trial trial : List.of(small, large)) {
            System.out.printf(
                    Locale.ROOT,
                    "%s: size %,d, %s, %.2f GB%n",
                    name,
                    trial.size(),
                    Ratio.duration(trial.seconds()),
                    trial.bytes() / GIGABYTE);
        }
        double sizes = Math.log((double) large.size() / small.size());
        double time = Math.log(large.seconds() / small.seconds()) / sizes;
        double memory =
                Math.log((double) (large.bytes() - large.startBytes()) / (small.bytes() - small.startBytes())) / sizes;
        boolean met = time <= timePower + SLACK && memory <= memoryPower + SLACK && large.bytes() <= LIMIT;
        System.out.printf(
                Locale.ROOT,
                "%s: time grows as size^%.2f (method %.2f), memory as size^%.2f (method %.2f): %s%n",
                name,
                time,
                timePower,
                memory,
                memoryPower,
                met ? "met" : "MISSED");
        return met;
    }
}
