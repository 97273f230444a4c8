package org.calderon.kernels.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.calderon.linalg.kernel.PlainStencilKernels;
import org.calderon.linalg.kernel.StencilKernels;

/** The stencils in vector registers, under the same rules as {@link VectorKernels}. */
final class VectorStencilKernels implements StencilKernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int WIDTH = 2 * LANES;
    private static final StencilKernels REMAINDER = new PlainStencilKernels();

    @Override
    public void stencil(int from, int to, int[] offsets, double[] values, double[] mask, double[] x, double[] y) {
        int i = from;
        for (; i <= to - WIDTH; i += WIDTH) {
            DoubleVector low = DoubleVector.zero(SPECIES);
            DoubleVector high = DoubleVector.zero(SPECIES);
            for (int k = 0; k < offsets.length; k++) {
                DoubleVector value = DoubleVector.broadcast(SPECIES, values[k]);
                low = DoubleVector.fromArray(SPECIES, x, i + offsets[k]).fma(value, low);
                high = DoubleVector.fromArray(SPECIES, x, i + offsets[k] + LANES)
                        .fma(value, high);
            }
            low.mul(DoubleVector.fromArray(SPECIES, mask, i)).intoArray(y, i);
            high.mul(DoubleVector.fromArray(SPECIES, mask, i + LANES)).intoArray(y, i + LANES);
        }
        REMAINDER.stencil(i, to, offsets, values, mask, x, y);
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
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            int j = offset + i;
            DoubleVector centre = DoubleVector.fromArray(SPECIES, now, j);
            DoubleVector before = DoubleVector.fromArray(SPECIES, previous, j);
            DoubleVector neighbours = DoubleVector.fromArray(SPECIES, now, j - 1)
                    .add(DoubleVector.fromArray(SPECIES, now, j + 1))
                    .add(DoubleVector.fromArray(SPECIES, now, j - row)
                            .add(DoubleVector.fromArray(SPECIES, now, j + row)))
                    .add(DoubleVector.fromArray(SPECIES, now, j - plane)
                            .add(DoubleVector.fromArray(SPECIES, now, j + plane)));
            before.add(DoubleVector.fromArray(SPECIES, inertia, i).mul(centre.sub(before)))
                    .add(DoubleVector.fromArray(SPECIES, gain, i).mul(neighbours.sub(centre.mul(6))))
                    .intoArray(next, j);
        }
        REMAINDER.leapfrog(i, to, offset, row, plane, inertia, gain, previous, now, next);
    }
}
