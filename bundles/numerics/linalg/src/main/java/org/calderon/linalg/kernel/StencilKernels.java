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

    /**
     * y[a·size + i] −= factors[i] · Σₖ values[3k + a] · x[i + offsets[k]], for i from {@code from} to {@code to - 1}, and for
     * the two or three components a that y holds.
     */
    void subtractStencil(
            int from, int to, int[] offsets, double[] values, double[] factors, double[] x, double[] y, int size);

    /** With j = offset + i, for i from {@code from} to {@code to - 1}: y[j] = f[i + stride]·x[j + stride] − f[i]·x[j]. */
    void differences(int from, int to, int offset, int stride, double[] f, double[] x, double[] y);

    /**
     * Subtracts scale·factors[i]·(−∇∇·u), as Kuhn's tetrahedra give it, from the three components of y, for i from {@code from}
     * to {@code to - 1}. Each component of x holds the {@link #differences} of that of u along its own axis. Let b, p and q be the
     * strides 1, row and plane in any order, and D(k) = x[i − b − k] − x[i + k] in the component along b. That component adds
     *
     * <pre>
     * along b:  D(0)
     * along p:  (D(p) − D(0))/3 + (D(p + q) − D(q))/6</pre>
     */
    void subtractGradDiv(
            int from, int to, int row, int plane, double scale, double[] factors, double[] x, double[] y, int size);

    /**
     * {@link #leapfrog} on three components and then {@link #subtractGradDiv} of the edges, in one pass. The factors are the
     * gains where mask[m0 + i] is 1, and zero where it is 0.
     */
    void leapfrogWithGradDiv(
            int from,
            int to,
            int row,
            int plane,
            int size,
            double[] inertia,
            double[] gain,
            double[] mask,
            int m0,
            double[] edges,
            double[] previous,
            double[] now,
            double[] next);

    /** y[y0 + i] += a[a0 + i]·b[b0 + i], for i below count. */
    void addProduct(int count, double[] a, int a0, double[] b, int b0, double[] y, int y0);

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
