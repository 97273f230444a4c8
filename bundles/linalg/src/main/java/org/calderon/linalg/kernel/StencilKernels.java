package org.calderon.linalg.kernel;

/** The loops that sweep a stencil over a grid. */
public interface StencilKernels {
    /** y[i] = mask[i] · Σₖ values[k] · x[i + offsets[k]], for i from {@code from} to {@code to - 1}. */
    void stencil(int from, int to, int[] offsets, double[] values, double[] mask, double[] x, double[] y);

    /**
     * With j = offset + i, for i from {@code from} to {@code to - 1}: next[j] = previous[j] + inertia[i]·(now[j] −
     * previous[j]) + gain[i]·(Σ now[j ± 1, ± row, ± plane] − 6·now[j]). A plane of 0 gives the stencil of 2D.
     */
    void leapfrog(
            int from,
            int to,
            int offset,
            int row,
            int plane,
            double[] inertia,
            double[] gain,
            double[] previous,
            double[] now,
            double[] next);
}
