package org.calderon.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.calderon.linalg.Parallel;
import org.calderon.linalg.Vectors;

/** J·Jᵀ beside OpenBLAS's dsyrk, which fills one triangle only. */
record GramBenchmark(String name, double target) implements Benchmark {
    @Override
    public boolean run(Path home) throws IOException, InterruptedException {
        String driver = Commands.compile(home, "gram", "-O2", "-lopenblas").toString();
        double[] peer = Commands.numbers(Commands.output(
                List.of(driver, String.valueOf(GramKernel.ROWS), String.valueOf(GramKernel.COLUMNS)),
                Map.of("OPENBLAS_NUM_THREADS", String.valueOf(Parallel.threads()))));
        double ours = Jmh.seconds(GramKernel.class, "gram", Map.of());
        double norm = Vectors.norm(new GramKernel().gram().values());
        return Ratio.agrees("the difference of the products' norms", Math.abs(norm / peer[1] - 1), 1e-10)
                && Ratio.atMost(target, name, ours, "OpenBLAS", peer[0]);
    }
}
