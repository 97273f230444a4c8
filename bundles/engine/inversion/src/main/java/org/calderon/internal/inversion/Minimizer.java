package org.calderon.internal.inversion;

import java.util.function.IntToDoubleFunction;
import org.calderon.api.weight.Trial;

/** Minimises the misfit plus the weighted penalty of one problem after another. */
interface Minimizer {
    /**
     * How far to go.
     *
     * @param slack how many times sooner than usual the optimizer may stop
     * @param oneNewtonStep whether an optimizer that solves a linearised problem is stopped after one iteration
     */
    record Effort(double slack, boolean oneNewtonStep) {}

    /** Minimises with a weight for each iteration, counted from 0. */
    Trial minimize(DiscreteProblem problem, double[] start, IntToDoubleFunction weights, Effort effort);
}
