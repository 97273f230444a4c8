package org.calderon.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Short commands as whole processes, with and without the archive of classes. It has no target. */
record StartUpBenchmark(String name) implements Benchmark {
    private static final int ROUNDS = 4;

    /** A command that is given this first makes the archive, if that is missing. */
    static final Map<String, String> ARCHIVED = Map.of("CALDERON_CACHE_WAIT", "1");

    @Override
    public boolean run(Path home) throws IOException, InterruptedException {
        Path checkout = home.resolve("../..").normalize();
        String calderon = checkout.resolve("bnd-workspace/distribution/target/calderon/bin/calderon")
                .toString();
        String tank = checkout.resolve("examples/tank.toml").toString();
        String out = home.resolve("target/start-up").toString();
        Commands.output(List.of(calderon, "--version"), ARCHIVED);
        for (List<String> words :
                List.of(List.of("--help"), List.of("services"), List.of("run", tank, "--quiet", "--out", out))) {
            List<String> command = new ArrayList<>(List.of(calderon));
            command.addAll(words);
            double with = Double.POSITIVE_INFINITY;
            double without = Double.POSITIVE_INFINITY;
            for (int round = 0; round < ROUNDS; round++) {
                with = Math.min(with, seconds(command, ARCHIVED));
                without = Math.min(without, seconds(command, Map.of("CALDERON_CACHE", "off")));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s, calderon %s: %.2f s, and %.2f s without the archive of classes%n",
                    name,
                    words.get(0),
                    with,
                    without);
        }
        return true;
    }

    private static double seconds(List<String> command, Map<String, String> environment)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Commands.output(command, environment);
        return 1e-9 * (System.nanoTime() - start);
    }
}
