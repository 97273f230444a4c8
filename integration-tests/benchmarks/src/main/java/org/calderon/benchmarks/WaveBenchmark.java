package org.calderon.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.calderon.linalg.Parallel;
import org.calderon.linalg.Vectors;

/** A forward solve of the wave model, beside the same scheme in C. Times are for one point and step. */
record WaveBenchmark(String name, WaveCase problem) implements Benchmark {
    private static final double TARGET = 1.1;

    @Override
    public boolean run(Path home) throws IOException, InterruptedException {
        WaveCase.Forward model = problem.prepare(1);
        double[] traces = model.solve().response();
        double ours = WaveCase.best(2, model::solve);
        Path program = Commands.compile(home, "wave", "-O3", "-march=native", "-fopenmp");
        double[] printed = Commands.numbers(Commands.output(
                Stream.of(program, problem.dimension(), problem.points(), problem.inner(), problem.steps())
                        .map(String::valueOf)
                        .toList(),
                Map.of("OMP_NUM_THREADS", String.valueOf(Parallel.threads()))));
        double difference = Vectors.norm(Vectors.minus(traces, Arrays.copyOfRange(printed, 1, printed.length)))
                / Vectors.norm(traces);
        System.out.printf(Locale.ROOT, "%s: the traces differ from C's by %.1e%n", name, difference);
        double updates = (double) problem.size() * problem.steps();
        boolean met = Ratio.atMost(TARGET, name + ", a point and step", ours / updates, "C", printed[0] / updates);
        return Ratio.agrees("that difference", difference, 1e-10) && met;
    }
}
