package org.calderon.descent;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.calderon.api.inverse.Monitor;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.inverse.Problem;
import org.osgi.annotation.versioning.ConsumerType;

/** The outer loop of a descent method: step, report, and stop once the objective has ceased to fall. */
public final class Descent {
    /** One iteration of a method. */
    @ConsumerType
    @FunctionalInterface
    public interface Step {
        /** An iterate with a lower objective, or empty if none is found. */
        Optional<Iterate> from(Iterate current);
    }

    /**
     * When to stop.
     *
     * @param tolerance the relative fall of the objective in one iteration, on average over the window, that is too small
     * @param window the number of iterations that are judged together
     */
    public record Limits(int iterations, double tolerance, int window) {}

    private Descent() {}

    public static Optimizer.Outcome run(Problem problem, double[] start, Limits limits, Monitor monitor, Step step) {
        Iterate current = new Iterate(problem.misfit(start), problem.regularization(0));
        Deque<Double> falls = new ArrayDeque<>();
        for (int iteration = 0; iteration < limits.iterations(); iteration++) {
            Iterate before = current.under(problem.regularization(iteration));
            current = step.from(before).orElse(before);
            boolean settled = problem.regularization(iteration + 1).equals(before.regularization());
            if (current.equals(before) && settled) {
                return new Optimizer.Outcome(current.x(), Optimizer.Stop.CONVERGED);
            }
            if (!monitor.proceed(current.misfit(), current.penalty())) {
                return new Optimizer.Outcome(current.x(), Optimizer.Stop.CANCELLED);
            }
            falls.addLast(Math.abs(before.objective() - current.objective()));
            if (falls.size() > limits.window()) {
                falls.removeFirst();
            }
            double meanFall = falls.stream().mapToDouble(Double::doubleValue).sum() / falls.size();
            if (settled
                    && falls.size() == limits.window()
                    && meanFall <= problem.slack() * limits.tolerance() * current.objective()) {
                return new Optimizer.Outcome(current.x(), Optimizer.Stop.CONVERGED);
            }
        }
        return new Optimizer.Outcome(current.x(), Optimizer.Stop.ITERATION_LIMIT);
    }
}
