package org.calderon.kernels.vector;

import java.util.stream.IntStream;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.calderon.linalg.kernel.PlainStencilKernels;
import org.calderon.linalg.kernel.StencilKernels;

/** The stencils in vector registers, under the same rules as {@link VectorKernels}. */
final class VectorStencilKernels implements StencilKernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final StencilKernels REMAINDER = new PlainStencilKernels();

    /** The vector at index k has ones in its last k lanes, and zeros before them. */
    private static final double[] LAST_LANES = IntStream.range(0, 2 * LANES).mapToDouble(k -> k < LANES ? 0 : 1).toArray();

    @Override
    public void leapfrog(int from, int to, int offset, int row, int plane, double[] inertia, double[] gain,
            double[] previous, double[] now, double[] next) {
        int end = from + SPECIES.loopBound(to - from);
        if (plane == 0) {
            fivePoints(from, end, offset, row, inertia, gain, previous, now, next);
        } else {
            sevenPoints(from, end, offset, row, plane, inertia, gain, previous, now, next);
        }
        REMAINDER.leapfrog(end, to, offset, row, plane, inertia, gain, previous, now, next);
    }

    private static void fivePoints(int from, int to, int offset, int row, double[] inertia, double[] gain,
            double[] previous, double[] now, double[] next) {
        DoubleVector diagonal = DoubleVector.broadcast(SPECIES, -4.0);
        for (int i = from; i < to; i += LANES) {
            int j = offset + i;
            DoubleVector centre = DoubleVector.fromArray(SPECIES, now, j);
            DoubleVector before = DoubleVector.fromArray(SPECIES, previous, j);
            DoubleVector neighbours = DoubleVector.fromArray(SPECIES, now, j - 1)
                    .add(DoubleVector.fromArray(SPECIES, now, j + 1))
                    .add(DoubleVector.fromArray(SPECIES, now, j - row).add(DoubleVector.fromArray(SPECIES, now, j + row)));
            DoubleVector coasting = DoubleVector.fromArray(SPECIES, inertia, i).fma(centre.sub(before), before);
            DoubleVector.fromArray(SPECIES, gain, i).fma(centre.fma(diagonal, neighbours), coasting).intoArray(next, j);
        }
    }

    private static void sevenPoints(int from, int to, int offset, int row, int plane, double[] inertia, double[] gain,
            double[] previous, double[] now, double[] next) {
        DoubleVector diagonal = DoubleVector.broadcast(SPECIES, -6.0);
        for (int i = from; i < to; i += LANES) {
            int j = offset + i;
            DoubleVector centre = DoubleVector.fromArray(SPECIES, now, j);
            DoubleVector before = DoubleVector.fromArray(SPECIES, previous, j);
            DoubleVector neighbours = DoubleVector.fromArray(SPECIES, now, j - 1)
                    .add(DoubleVector.fromArray(SPECIES, now, j + 1))
                    .add(DoubleVector.fromArray(SPECIES, now, j - row).add(DoubleVector.fromArray(SPECIES, now, j + row)))
                    .add(DoubleVector.fromArray(SPECIES, now, j - plane).add(DoubleVector.fromArray(SPECIES, now, j + plane)));
            DoubleVector coasting = DoubleVector.fromArray(SPECIES, inertia, i).fma(centre.sub(before), before);
            DoubleVector.fromArray(SPECIES, gain, i).fma(centre.fma(diagonal, neighbours), coasting).intoArray(next, j);
        }
    }

    @Override
    public void subtractStencil(int from, int to, int[] offsets, double[] values, double[] factors, double[] x, double[] y, int y0) {
        if (to - from < LANES) {
            REMAINDER.subtractStencil(from, to, offsets, values, factors, x, y, y0);
            return;
        }
        for (int first = from; first < to; first += LANES) {
            // The last vector overlaps the one before, and leaves the lanes that they share as they are.
            int i = Math.min(first, to - LANES);
            DoubleVector sum = DoubleVector.zero(SPECIES);
            for (int k = 0; k < offsets.length; k++) {
                sum = DoubleVector.fromArray(SPECIES, x, i + offsets[k]).fma(DoubleVector.broadcast(SPECIES, values[k]), sum);
            }
            DoubleVector factor = DoubleVector.fromArray(SPECIES, factors, i).mul(DoubleVector.fromArray(SPECIES, LAST_LANES, LANES - (first - i)));
            DoubleVector.fromArray(SPECIES, y, y0 + i).sub(factor.mul(sum)).intoArray(y, y0 + i);
        }
    }

    @Override
    public void subtractGradDiv(int from, int to, int b, int p, int q, double scale, double[] factors, double[] x, double[] y, int b0, int p0, int q0) {
        if (to - from < LANES) {
            REMAINDER.subtractGradDiv(from, to, b, p, q, scale, factors, x, y, b0, p0, q0);
            return;
        }
        DoubleVector scaled = DoubleVector.broadcast(SPECIES, -scale / 6);
        DoubleVector minusSix = DoubleVector.broadcast(SPECIES, -6.0);
        for (int first = from; first < to; first += LANES) {
            int i = Math.min(first, to - LANES);
            int j = b0 + i;
            DoubleVector centre = DoubleVector.fromArray(SPECIES, x, j);
            DoubleVector own = DoubleVector.fromArray(SPECIES, x, j + b).add(DoubleVector.fromArray(SPECIES, x, j - b)).sub(centre.add(centre));
            DoubleVector both = DoubleVector.fromArray(SPECIES, x, j + p + q).add(DoubleVector.fromArray(SPECIES, x, j - p - q))
                    .sub(DoubleVector.fromArray(SPECIES, x, j + b + p + q).add(DoubleVector.fromArray(SPECIES, x, j - b - p - q)))
                    .add(own.add(own));
            DoubleVector alongP = DoubleVector.fromArray(SPECIES, x, j + p).add(DoubleVector.fromArray(SPECIES, x, j - p))
                    .sub(DoubleVector.fromArray(SPECIES, x, j + b + p).add(DoubleVector.fromArray(SPECIES, x, j - b - p)));
            DoubleVector alongQ = DoubleVector.fromArray(SPECIES, x, j + q).add(DoubleVector.fromArray(SPECIES, x, j - q))
                    .sub(DoubleVector.fromArray(SPECIES, x, j + b + q).add(DoubleVector.fromArray(SPECIES, x, j - b - q)));
            DoubleVector factor = DoubleVector.fromArray(SPECIES, factors, i).mul(scaled).mul(DoubleVector.fromArray(SPECIES, LAST_LANES, LANES - (first - i)));
            DoubleVector gap = alongP.sub(alongQ);
            factor.fma(own.mul(minusSix), DoubleVector.fromArray(SPECIES, y, j)).intoArray(y, j);
            factor.fma(both.add(alongP).add(gap), DoubleVector.fromArray(SPECIES, y, p0 + i)).intoArray(y, p0 + i);
            factor.fma(both.add(alongQ).sub(gap), DoubleVector.fromArray(SPECIES, y, q0 + i)).intoArray(y, q0 + i);
        }
    }

    @Override
    public void multiply(int count, double[] a, int a0, double[] b, int b0, double keep, double[] y, int y0) {
        int end = SPECIES.loopBound(count);
        DoubleVector kept = DoubleVector.broadcast(SPECIES, keep);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector.fromArray(SPECIES, a, a0 + i)
                    .fma(DoubleVector.fromArray(SPECIES, b, b0 + i), DoubleVector.fromArray(SPECIES, y, y0 + i).mul(kept))
                    .intoArray(y, y0 + i);
        }
        REMAINDER.multiply(count - end, a, a0 + end, b, b0 + end, keep, y, y0 + end);
    }

    @Override
    public void addDifference(int count, double[] f, int f0, double[] next, double a, double[] now, double b, double[] previous, int u0, double[] y, int y0) {
        int end = SPECIES.loopBound(count);
        DoubleVector ofNow = DoubleVector.broadcast(SPECIES, a);
        DoubleVector ofPrevious = DoubleVector.broadcast(SPECIES, b);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector later = DoubleVector.fromArray(SPECIES, now, u0 + i).fma(ofNow, DoubleVector.fromArray(SPECIES, next, u0 + i));
            DoubleVector.fromArray(SPECIES, previous, u0 + i)
                    .fma(ofPrevious, later)
                    .fma(DoubleVector.fromArray(SPECIES, f, f0 + i), DoubleVector.fromArray(SPECIES, y, y0 + i))
                    .intoArray(y, y0 + i);
        }
        REMAINDER.addDifference(count - end, f, f0 + end, next, a, now, b, previous, u0 + end, y, y0 + end);
    }
}
