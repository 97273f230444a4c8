package org.calderon.internal.inversion;

import java.util.function.IntToDoubleFunction;

/** Minimises the misfit plus the weighted penalty of one problem after another. */
interface Minimizer {
    /**
     * Minimises from a start.
     *
     * @param weights the weight in each iteration, counted from 0
     * @param slack how many times sooner than usual the optimizer may stop
     */
    Minimum minimize(DiscreteProblem problem, double[] start, IntToDoubleFunction weights, double slack);

    /** The same with one weight throughout. */
    default Minimum minimize(DiscreteProblem problem, double[] start, double weight, double slack) {
        return minimize(problem, start, iteration -> weight, slack);
    }
}
