package org.calderon.linalg;

/**
 * Arithmetic in place on stretches of arrays. Each formula holds for i below {@code count}.
 *
 * @deprecated It is a kernel of the shipped wave models. Use {@link Vectors}, or a plain loop.
 */
@Deprecated
public final class Pointwise {
    private Pointwise() {}

    /** y[y0 + i] += a[a0 + i]·b[b0 + i]. */
    public static void addProduct(int count, double[] a, int a0, double[] b, int b0, double[] y, int y0) {
        ActiveKernels.STENCILS.addProduct(count, a, a0, b, b0, y, y0);
    }

    /** y[y0 + i] += f[f0 + i]·(next − 2·now + previous)[u0 + i]. */
    public static void addSecondDifference(
            int count, double[] f, int f0, double[] previous, double[] now, double[] next, int u0, double[] y, int y0) {
        ActiveKernels.STENCILS.addDifference(count, f, f0, next, -2, now, 1, previous, u0, y, y0);
    }

    /** y[y0 + i] += f[f0 + i]·(next − previous)[u0 + i]. */
    public static void addDifference(
            int count, double[] f, int f0, double[] previous, double[] next, int u0, double[] y, int y0) {
        ActiveKernels.STENCILS.addDifference(count, f, f0, next, 0, next, -1, previous, u0, y, y0);
    }
}
