package org.calderon.benchmarks;

import java.nio.file.Path;
import org.calderon.api.model.Solution;
import org.calderon.linalg.Vectors;

/**
 * Jᵀ·w beside a forward solve. It starts from rest, so it holds its own forward passes.
 *
 * @param memory megabytes, far too few for all states
 */
record WaveGradientBenchmark(String name, WaveCase problem, double memory) implements Benchmark {
    private static final double TARGET = 4;

    @Override
    public boolean run(Path home) {
        WaveCase.Forward model = problem.prepare(memory);
        Solution solution = model.solve();
        double[] weights = solution.response();
        double[] gradient = solution.transposeTimes(weights);
        double forward = Double.POSITIVE_INFINITY;
        double backward = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 2; round++) {
            forward = Math.min(forward, WaveCase.best(1, model::solve));
            backward = Math.min(backward, WaveCase.best(1, () -> solution.transposeTimes(weights)));
        }
        double mismatch = Vectors.dot(weights, solution.times(gradient)) / Vectors.dot(gradient, gradient) - 1;
        boolean met = Ratio.atMost(TARGET, name, backward, "forward solve", forward);
        return Ratio.agrees("the error of the adjoint test", Math.abs(mismatch), 1e-9) && met;
    }
}
