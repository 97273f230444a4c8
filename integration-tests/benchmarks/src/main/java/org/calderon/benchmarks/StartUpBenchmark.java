package org.calderon.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A short command as a whole process, with and without the archive of classes. It has no target.
 *
 * @param words the command and, if it takes one, a study in the checkout
 */
record StartUpBenchmark(String name, int rounds, String... words) implements Benchmark {

    /** A command that is given this first makes the archive, if that is missing. */
    static final Map<String, String> ARCHIVED = Map.of("CALDERON_CACHE_WAIT", "1");

    @Override
    public boolean run(Path home) throws IOException, InterruptedException {
        Path checkout = home.resolve("../..").normalize();
        String calderon = checkout.resolve("bnd-workspace/distribution/target/calderon/bin/calderon")
                .toString();
        List<String> command = new ArrayList<>(List.of(calderon, words[0]));
        if (words.length > 1) {
            String out = home.resolve("target/start-up").toString();
            command.addAll(List.of(checkout.resolve(words[1]).toString(), "--quiet", "--out", out));
        }
        Commands.output(List.of(calderon, "--version"), ARCHIVED);
        double with = Double.POSITIVE_INFINITY;
        double without = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds; round++) {
            with = Math.min(with, seconds(command, ARCHIVED));
            without = Math.min(without, seconds(command, Map.of("CALDERON_CACHE", "off")));
        }
        System.out.printf(Locale.ROOT, "%s: %.2f s, and %.2f s without the archive of classes%n", name, with, without);
        return true;
    }

    private static double seconds(List<String> command, Map<String, String> environment)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Commands.output(command, environment);
        return 1e-9 * (System.nanoTime() - start);
    }
}
