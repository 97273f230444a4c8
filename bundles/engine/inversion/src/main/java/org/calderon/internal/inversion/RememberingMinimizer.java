package org.calderon.internal.inversion;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.result.Iteration;
import org.calderon.api.weight.Trial;

/** Keeps each finished minimisation, so that a resumed run passes over it and still has its iterations in the log. */
final class RememberingMinimizer implements Minimizer {
    private final Minimizer minimizer;
    private final Logbook log;
    private final Memo memo;
    private int runs;

    RememberingMinimizer(Minimizer minimizer, Logbook log, Memo memo) {
        this.minimizer = minimizer;
        this.log = log;
        this.memo = memo;
    }

    @Override
    public Trial minimize(DiscreteProblem problem, double[] start, IntToDoubleFunction weights, Effort effort) {
        int before = log.history().size();
        Key key = Key.of("minimum")
                .with(log.level(), before, runs++, weights.applyAsDouble(0), effort.slack())
                .with(start);
        Optional<Memo.Answer> known = memo.recall(key);
        if (known.isPresent()) {
            return replay(known.get());
        }
        memo.begin();
        Trial minimum = minimizer.minimize(problem, start, weights, effort);
        if (!minimum.cancelled()) {
            List<Iteration> history = log.history();
            memo.conclude(key, packed(minimum, history.subList(before, history.size())));
        }
        return minimum;
    }

    /** The arrays are x, the minimum's figures, and those of each iteration. */
    private static Memo.Answer packed(Trial minimum, List<Iteration> iterations) {
        List<double[]> arrays = new ArrayList<>();
        arrays.add(minimum.x());
        arrays.add(new double[] {minimum.weight(), minimum.chi2(), minimum.discrepancy()});
        for (Iteration iteration : iterations) {
            arrays.add(new double[] {iteration.weight(), iteration.chi2(), iteration.objective(), iteration.penalty()});
        }
        return new Memo.Answer(arrays, List.of(minimum.stop().name()));
    }

    /** Reads in the order in which {@link #packed} wrote. */
    private Trial replay(Memo.Answer answer) {
        Iterator<double[]> arrays = answer.arrays().iterator();
        double[] x = arrays.next();
        DoubleBuffer figures = DoubleBuffer.wrap(arrays.next());
        while (arrays.hasNext()) {
            DoubleBuffer iteration = DoubleBuffer.wrap(arrays.next());
            log.iterated(iteration.get(), iteration.get(), iteration.get(), iteration.get());
        }
        return new Trial(
                x,
                figures.get(),
                figures.get(),
                figures.get(),
                Optimizer.Stop.valueOf(answer.texts().get(0)));
    }
}
