package org.calderon.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Parallel;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.SymbolicCholesky;

/**
 * Sparse factorisation and a solve for 32 loads, beside CHOLMOD. The solvers take turns, so that other load on the
 * machine falls on both.
 *
 * @param target the largest acceptable ratio of our time to CHOLMOD's
 */
record CholeskyBenchmark(String name, int dimension, int nodesPerSide, double target) implements Benchmark {
    private static final int COLUMNS = 32;
    private static final int ROUNDS = 3;
    private static final double WARM_UP_SECONDS = 2;
    private static final double TURN_SECONDS = 0.4;
    private static final double TOLERANCE = 1e-9;
    private static final double ANALYSIS_TARGET = 1.5;

    /** A setting of CHOLMOD that is this much slower than its best, or more, gets no further turn. */
    private static final double HOPELESS = 1.5;

    @Override
    public boolean run(Path home) throws IOException, InterruptedException {
        LinearSystem system = LinearSystem.onBox(dimension, nodesPerSide, COLUMNS);
        int rows = system.matrix().rows();
        Cholmod cholmod = Cholmod.prepare(home, system);
        List<Cholmod.Setting> settings = Cholmod.serialSettings(rows);
        Map<Cholmod.Setting, Timing> theirs = new LinkedHashMap<>();
        Timing ours = measure(system, WARM_UP_SECONDS);
        for (int round = 0; round < ROUNDS; round++) {
            for (Cholmod.Setting setting : settings) {
                theirs.merge(setting, cholmod.measure(setting, TURN_SECONDS), Timing::best);
            }
            if (round == 0) {
                for (Cholmod.Setting setting :
                        Cholmod.threadedSettings(fastest(theirs).getKey().ordering(), Parallel.threads())) {
                    theirs.put(setting, cholmod.measure(setting, TURN_SECONDS));
                }
            }
            ours = ours.best(measure(system, TURN_SECONDS));
            double limit = HOPELESS * fastest(theirs).getValue().total();
            settings = theirs.entrySet().stream()
                    .filter(entry -> entry.getValue().total() < limit)
                    .map(Map.Entry::getKey)
                    .toList();
        }
        Map.Entry<Cholmod.Setting, Timing> best = fastest(theirs);
        System.out.printf(Locale.ROOT, "%n%s: %d nodes, %d loads, best times in ms%n", name, rows, COLUMNS);
        System.out.println("           analysis    factor     solve  residual");
        print("Calderon", ours, "");
        print("CHOLMOD", best.getValue(), best.getKey().label());
        double analysis = theirs.entrySet().stream()
                .filter(entry -> entry.getKey().ordering().equals(best.getKey().ordering()))
                .mapToDouble(entry -> entry.getValue().analysis())
                .min()
                .orElseThrow();
        boolean right = Ratio.agrees(
                "a residual", Math.max(ours.residual(), best.getValue().residual()), TOLERANCE);
        boolean analysed = Ratio.atMost(ANALYSIS_TARGET, name + ", analysis", ours.analysis(), "CHOLMOD", analysis);
        boolean solved = Ratio.atMost(
                target,
                name + ", factor + solve",
                ours.total(),
                "CHOLMOD",
                best.getValue().total());
        return right && analysed && solved;
    }

    private static Map.Entry<Cholmod.Setting, Timing> fastest(Map<Cholmod.Setting, Timing> timings) {
        return Collections.min(
                timings.entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().total()));
    }

    /** The twin of the loop in the C driver. */
    private static Timing measure(LinearSystem system, double seconds) {
        double start = now();
        SymbolicCholesky symbolic = SymbolicCholesky.analyze(system.matrix().pattern());
        double analysis = now() - start;
        for (double until = start + seconds / 2; now() < until; ) {
            start = now();
            symbolic = SymbolicCholesky.analyze(system.matrix().pattern());
            analysis = Math.min(analysis, now() - start);
        }
        double stop = now() + seconds;
        double bestFactor = Double.POSITIVE_INFINITY;
        double bestSolve = Double.POSITIVE_INFINITY;
        DenseMatrix x = system.loads();
        for (int repeat = 0; repeat < 2 || now() < stop; repeat++) {
            start = now();
            SparseCholesky factor = symbolic.factor(system.matrix());
            double factored = now();
            x = factor.solve(system.loads());
            bestSolve = Math.min(bestSolve, now() - factored);
            bestFactor = Math.min(bestFactor, factored - start);
        }
        return new Timing(analysis, bestFactor, bestSolve, system.residual(x));
    }

    private static double now() {
        return 1e-9 * System.nanoTime();
    }

    private static void print(String solver, Timing timing, String note) {
        System.out.printf(
                Locale.ROOT,
                "%-9s %9.2f %9.2f %9.2f %9.1e  %s%n",
                solver,
                1e3 * timing.analysis(),
                1e3 * timing.factor(),
                1e3 * timing.solve(),
                timing.residual(),
                note);
    }
}
