package org.calderon.linalg.kernel;

/** The stencils in scalar arithmetic. */
public final class PlainStencilKernels implements StencilKernels {
    @Override
    public void stencil(int from, int to, int[] offsets, double[] values, double[] mask, double[] x, double[] y) {
        for (int i = from; i < to; i++) {
            double sum = 0;
            for (int k = 0; mask[i] != 0 && k < offsets.length; k++) {
                sum += values[k] * x[i + offsets[k]];
            }
            y[i] = mask[i] * sum;
        }
    }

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
        for (int i = from, j = offset + from; i < to; i++, j++) {
            double neighbours =
                    (now[j - 1] + now[j + 1]) + (now[j - row] + now[j + row]) + (now[j - plane] + now[j + plane]);
            next[j] = previous[j] + inertia[i] * (now[j] - previous[j]) + gain[i] * (neighbours - 6 * now[j]);
        }
    }
}
