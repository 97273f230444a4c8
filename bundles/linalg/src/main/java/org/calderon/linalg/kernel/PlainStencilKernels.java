package org.calderon.linalg.kernel;

/** The stencils in scalar arithmetic. */
public final class PlainStencilKernels implements StencilKernels {
    @Override
    public void leapfrog(
            int from,
            int to,
            int offset,
            int row,
            int plane,
            double[] inertia,
            double[] gain,
            double[] previous,
            double[] now,
            double[] next) {
        for (int i = from; i < to; i++) {
            int j = offset + i;
            double neighbours =
                    (now[j - 1] + now[j + 1]) + (now[j - row] + now[j + row]) + (now[j - plane] + now[j + plane]);
            next[j] = previous[j] + inertia[i] * (now[j] - previous[j]) + gain[i] * (neighbours - 6 * now[j]);
        }
    }

    @Override
    public void subtractStencil(
            int from, int to, int[] offsets, double[] values, double[] factors, double[] x, double[] y, int y0) {
        for (int i = from; i < to; i++) {
            double sum = 0;
            for (int k = 0; k < offsets.length; k++) {
                sum += values[k] * x[i + offsets[k]];
            }
            y[y0 + i] -= factors[i] * sum;
        }
    }

    @Override
    public void subtractGradDiv(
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
            int q0) {
        for (int i = from; i < to; i++) {
            int j = b0 + i;
            double own = x[j + b] + x[j - b] - 2 * x[j];
            double both = 2 * own + (x[j + p + q] + x[j - p - q]) - (x[j + b + p + q] + x[j - b - p - q]);
            double alongP = (x[j + p] + x[j - p]) - (x[j + b + p] + x[j - b - p]);
            double alongQ = (x[j + q] + x[j - q]) - (x[j + b + q] + x[j - b - q]);
            double sixth = scale / 6 * factors[i];
            y[j] += 6 * sixth * own;
            y[p0 + i] -= sixth * (both + 2 * alongP - alongQ);
            y[q0 + i] -= sixth * (both + 2 * alongQ - alongP);
        }
    }

    @Override
    public void multiply(int count, double[] a, int a0, double[] b, int b0, double keep, double[] y, int y0) {
        for (int i = 0; i < count; i++) {
            y[y0 + i] = keep * y[y0 + i] + a[a0 + i] * b[b0 + i];
        }
    }

    @Override
    public void addDifference(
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
            int y0) {
        for (int i = 0; i < count; i++) {
            y[y0 + i] += f[f0 + i] * (next[u0 + i] + a * now[u0 + i] + b * previous[u0 + i]);
        }
    }
}
