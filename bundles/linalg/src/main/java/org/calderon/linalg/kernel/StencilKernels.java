package org.calderon.linalg.kernel;

/** The loops of time stepping on a grid. */
public interface StencilKernels {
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

    /** y[y0 + i] −= factors[i] · Σₖ values[k] · x[i + offsets[k]], for i from {@code from} to {@code to - 1}. */
    void subtractStencil(
            int from, int to, int[] offsets, double[] values, double[] factors, double[] x, double[] y, int y0);

    /**
     * Subtracts from y what one component of x adds to −∇∇·x on Kuhn's tetrahedra, times scale·factors[i]. That component lies
     * along the stride b, and begins at b0 in both x and y. Those along p and q begin at p0 and q0. With S(k) = x[b0 + i + k] +
     * x[b0 + i − k], and for i from {@code from} to {@code to - 1}, it adds
     *
     * <pre>
     * along b:  S(0) − S(b)
     * along p:  (S(b) + S(p) − S(b + p) − S(0))/3 + (S(p + q) + S(b + q) − S(q) − S(b + p + q))/6
     * along q:  the same, with p and q exchanged</pre>
     */
    void subtractGradDiv(
            int from,
            int to,
            int b,
            int p,
            int q,
            double scale,
            double[] factors,
            double[] x,
            double[] y,
            int b0,
            int p0,
            int q0);

    /** y[y0 + i] = keep·y[y0 + i] + a[a0 + i]·b[b0 + i], for i below count. */
    void multiply(int count, double[] a, int a0, double[] b, int b0, double keep, double[] y, int y0);

    /** y[y0 + i] += f[f0 + i]·(next[u0 + i] + a·now[u0 + i] + b·previous[u0 + i]), for i below count. */
    void addDifference(
            int count,
            double[] f,
            int f0,
            double[] next,
            double a,
            double[] now,
            double b,
            double[] previous,
            int u0,
            double[] y,
            int y0);
}
