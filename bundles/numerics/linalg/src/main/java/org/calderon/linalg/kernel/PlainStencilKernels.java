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
            int from, int to, int[] offsets, double[] values, double[] factors, double[] x, double[] y, int size) {
        for (int i = from; i < to; i++) {
            double first = 0, second = 0, third = 0;
            for (int k = 0; k < offsets.length; k++) {
                double entry = x[i + offsets[k]];
                first += values[3 * k] * entry;
                second += values[3 * k + 1] * entry;
                third += values[3 * k + 2] * entry;
            }
            y[i] -= factors[i] * first;
            y[size + i] -= factors[i] * second;
            if (y.length > 2 * size) {
                y[2 * size + i] -= factors[i] * third;
            }
        }
    }

    @Override
    public void subtractGradDiv(
            int from, int to, int row, int plane, double scale, double[] factors, double[] x, double[] y, int size) {
        subtractComponent(from, to, 1, row, plane, scale, factors, x, y, 0, size, 2 * size);
        subtractComponent(from, to, row, plane, 1, scale, factors, x, y, size, 2 * size, 0);
        subtractComponent(from, to, plane, 1, row, scale, factors, x, y, 2 * size, 0, size);
    }

    @Override
    public void leapfrogWithGradDiv(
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
            double[] next) {
        for (int offset = 0; offset < 3 * size; offset += size) {
            leapfrog(from, to, offset, row, plane, inertia, gain, previous, now, next);
        }
        for (int begin = from, end = from; begin < to; begin = ++end) {
            while (end < to && mask[m0 + end] != 0) {
                end++;
            }
            subtractGradDiv(begin, end, row, plane, 1, gain, edges, next, size);
        }
    }

    /** The components along b, p and q begin at b0, p0 and q0. */
    private static void subtractComponent(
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
            double own = x[j - b] - x[j];
            double both = x[j - b - p - q] - x[j + p + q] - 2 * own;
            double alongP = x[j - b - p] - x[j + p];
            double alongQ = x[j - b - q] - x[j + q];
            double sixth = scale / 6 * factors[i];
            y[j] -= 6 * sixth * own;
            y[p0 + i] -= sixth * (both + 2 * alongP - alongQ);
            y[q0 + i] -= sixth * (both + 2 * alongQ - alongP);
        }
    }

    @Override
    public void differences(int from, int to, int offset, int stride, double[] f, double[] x, double[] y) {
        for (int i = from; i < to; i++) {
            y[offset + i] = f[i + stride] * x[offset + i + stride] - f[i] * x[offset + i];
        }
    }

    @Override
    public void addProduct(int count, double[] a, int a0, double[] b, int b0, double[] y, int y0) {
        for (int i = 0; i < count; i++) {
            y[y0 + i] += a[a0 + i] * b[b0 + i];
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
