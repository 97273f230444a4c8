package org.calderon.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** CHOLMOD, run through the C driver on one system. */
record Cholmod(Path driver, Path system) {
    /** Above this many rows the simplicial method stands no chance, and takes long. */
    private static final int SIMPLICIAL_ROWS = 20_000;

    record Setting(String ordering, String method, int blasThreads, int openMpThreads) {
        String label() {
            return ordering + ", " + method + ", BLAS " + blasThreads + ", OpenMP " + openMpThreads;
        }
    }

    /** Compiles the driver and writes the system for it. */
    static Cholmod prepare(Path home, LinearSystem system) throws IOException, InterruptedException {
        Cholmod cholmod = new Cholmod(
                Commands.compile(home, "cholmod_driver", "-O2", "-lcholmod"), home.resolve("target/system.bin"));
        system.write(cholmod.system);
        return cholmod;
    }

    /** The settings to try on one thread. */
    static List<Setting> serialSettings(int rows) {
        List<Setting> settings = new ArrayList<>();
        for (String ordering : List.of("amd", "metis", "nesdis")) {
            settings.add(new Setting(ordering, "supernodal", 1, 1));
            if (rows <= SIMPLICIAL_ROWS) {
                settings.add(new Setting(ordering, "simplicial", 1, 1));
            }
        }
        return settings;
    }

    /** The two ways to use more threads. Either may slow CHOLMOD down. */
    static List<Setting> threadedSettings(String ordering, int threads) {
        return threads == 1
                ? List.of()
                : List.of(
                        new Setting(ordering, "supernodal", threads, 1),
                        new Setting(ordering, "supernodal", 1, threads));
    }

    Timing measure(Setting setting, double seconds) throws IOException, InterruptedException {
        String output = Commands.output(
                List.of(
                        driver.toString(),
                        system.toString(),
                        setting.ordering,
                        setting.method,
                        String.valueOf(seconds)),
                Map.of(
                        "OPENBLAS_NUM_THREADS",
                        String.valueOf(setting.blasThreads),
                        "OMP_THREAD_LIMIT",
                        String.valueOf(setting.openMpThreads)));
        double[] figures = Commands.numbers(output);
        return new Timing(figures[0], figures[1], figures[2], figures[3]);
    }
}
