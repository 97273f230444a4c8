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
    private static final double[] LAST_LANES =
            IntStream.range(0, 2 * LANES).mapToDouble(k -> k < LANES ? 0 : 1).toArray();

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
        int end = from + SPECIES.loopBound(to - from);
        if (plane == 0) {
            fivePoints(from, end, offset, row, inertia, gain, previous, now, next);
        } else {
            sevenPoints(from, end, offset, row, plane, inertia, gain, previous, now, next);
        }
        REMAINDER.leapfrog(end, to, offset, row, plane, inertia, gain, previous, now, next);
    }

    private static void fivePoints(
            int from,
            int to,
            int offset,
            int row,
            double[] inertia,
            double[] gain,
            double[] previous,
            double[] now,
            double[] next) {
        DoubleVector diagonal = DoubleVector.broadcast(SPECIES, -4.0);
        for (int i = from; i < to; i += LANES) {
            int j = offset + i;
            DoubleVector centre = DoubleVector.fromArray(SPECIES, now, j);
            DoubleVector before = DoubleVector.fromArray(SPECIES, previous, j);
            DoubleVector neighbours = DoubleVector.fromArray(SPECIES, now, j - 1)
                    .add(DoubleVector.fromArray(SPECIES, now, j + 1))
                    .add(DoubleVector.fromArray(SPECIES, now, j - row)
                            .add(DoubleVector.fromArray(SPECIES, now, j + row)));
            DoubleVector coasting = DoubleVector.fromArray(SPECIES, inertia, i).fma(centre.sub(before), before);
            DoubleVector.fromArray(SPECIES, gain, i)
                    .fma(centre.fma(diagonal, neighbours), coasting)
                    .intoArray(next, j);
        }
    }

    private static void sevenPoints(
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
        DoubleVector diagonal = DoubleVector.broadcast(SPECIES, -6.0);
        for (int i = from; i < to; i += LANES) {
            int j = offset + i;
            DoubleVector centre = DoubleVector.fromArray(SPECIES, now, j);
            DoubleVector before = DoubleVector.fromArray(SPECIES, previous, j);
            DoubleVector neighbours = DoubleVector.fromArray(SPECIES, now, j - 1)
                    .add(DoubleVector.fromArray(SPECIES, now, j + 1))
                    .add(DoubleVector.fromArray(SPECIES, now, j - row)
                            .add(DoubleVector.fromArray(SPECIES, now, j + row)))
                    .add(DoubleVector.fromArray(SPECIES, now, j - plane)
                            .add(DoubleVector.fromArray(SPECIES, now, j + plane)));
            DoubleVector coasting = DoubleVector.fromArray(SPECIES, inertia, i).fma(centre.sub(before), before);
            DoubleVector.fromArray(SPECIES, gain, i)
                    .fma(centre.fma(diagonal, neighbours), coasting)
                    .intoArray(next, j);
        }
    }

    @Override
    public void subtractStencil(
            int from, int to, int[] offsets, double[] values, double[] factors, double[] x, double[] y, int size) {
        if (to - from < LANES) {
            REMAINDER.subtractStencil(from, to, offsets, values, factors, x, y, size);
            return;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int begin = from; begin < to; begin += LANES) {
            // The last vector overlaps the one before, and leaves the lanes that they share as they are.
            int i = Math.min(begin, to - LANES);
            DoubleVector first = zero, second = zero, third = zero;
            for (int k = 0; k < offsets.length; k++) {
                DoubleVector entry = DoubleVector.fromArray(SPECIES, x, i + offsets[k]);
                first = entry.fma(DoubleVector.broadcast(SPECIES, -values[3 * k]), first);
                second = entry.fma(DoubleVector.broadcast(SPECIES, -values[3 * k + 1]), second);
                third = entry.fma(DoubleVector.broadcast(SPECIES, -values[3 * k + 2]), third);
            }
            DoubleVector factor = DoubleVector.fromArray(SPECIES, factors, i)
                    .mul(DoubleVector.fromArray(SPECIES, LAST_LANES, LANES - (begin - i)));
            factor.fma(first, DoubleVector.fromArray(SPECIES, y, i)).intoArray(y, i);
            factor.fma(second, DoubleVector.fromArray(SPECIES, y, size + i)).intoArray(y, size + i);
            if (y.length > 2 * size) {
                factor.fma(third, DoubleVector.fromArray(SPECIES, y, 2 * size + i))
                        .intoArray(y, 2 * size + i);
            }
        }
    }

    @Override
    public void subtractGradDiv(
            int from, int to, int row, int plane, double scale, double[] factors, double[] x, double[] y, int size) {
        if (to - from < LANES) {
            REMAINDER.subtractGradDiv(from, to, row, plane, scale, factors, x, y, size);
            return;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector scaled = DoubleVector.broadcast(SPECIES, -scale / 6);
        DoubleVector six = DoubleVector.broadcast(SPECIES, 6.0);
        DoubleVector two = DoubleVector.broadcast(SPECIES, 2.0);
        DoubleVector minusTwo = DoubleVector.broadcast(SPECIES, -2.0);
        int all = 1 + row + plane;
        for (int begin = from; begin < to; begin += LANES) {
            int i = Math.min(begin, to - LANES);
            DoubleVector toB = zero, toP = zero, toQ = zero;
            // The axes and their sums change roles after each component, and are back in place after three.
            for (int component = 0, j = i, b = 1, p = row, q = plane; component < 3; component++, j += size) {
                DoubleVector own = DoubleVector.fromArray(SPECIES, x, j - b).sub(DoubleVector.fromArray(SPECIES, x, j));
                DoubleVector both = own.fma(
                        minusTwo,
                        DoubleVector.fromArray(SPECIES, x, j - all).sub(DoubleVector.fromArray(SPECIES, x, j + p + q)));
                DoubleVector alongP =
                        DoubleVector.fromArray(SPECIES, x, j - b - p).sub(DoubleVector.fromArray(SPECIES, x, j + p));
                DoubleVector alongQ =
                        DoubleVector.fromArray(SPECIES, x, j - b - q).sub(DoubleVector.fromArray(SPECIES, x, j + q));
                DoubleVector last = own.fma(six, toB);
                toB = toP.add(alongP.fma(two, both).sub(alongQ));
                toP = toQ.add(alongQ.fma(two, both).sub(alongP));
                toQ = last;
                b = p;
                p = q;
                q = all - b - p;
            }
            DoubleVector factor = DoubleVector.fromArray(SPECIES, factors, i)
                    .mul(scaled)
                    .mul(DoubleVector.fromArray(SPECIES, LAST_LANES, LANES - (begin - i)));
            factor.fma(toB, DoubleVector.fromArray(SPECIES, y, i)).intoArray(y, i);
            factor.fma(toP, DoubleVector.fromArray(SPECIES, y, size + i)).intoArray(y, size + i);
            factor.fma(toQ, DoubleVector.fromArray(SPECIES, y, 2 * size + i)).intoArray(y, 2 * size + i);
        }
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
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector sixth = DoubleVector.broadcast(SPECIES, -1.0 / 6);
        DoubleVector six = DoubleVector.broadcast(SPECIES, 6.0);
        DoubleVector two = DoubleVector.broadcast(SPECIES, 2.0);
        DoubleVector minusTwo = DoubleVector.broadcast(SPECIES, -2.0);
        DoubleVector diagonal = DoubleVector.broadcast(SPECIES, -6.0);
        int all = 1 + row + plane;
        int end = from + SPECIES.loopBound(to - from);
        for (int i = from; i < end; i += LANES) {
            DoubleVector toB = zero, toP = zero, toQ = zero;
            for (int component = 0, j = i, b = 1, p = row, q = plane; component < 3; component++, j += size) {
                DoubleVector own =
                        DoubleVector.fromArray(SPECIES, edges, j - b).sub(DoubleVector.fromArray(SPECIES, edges, j));
                DoubleVector both = own.fma(
                        minusTwo,
                        DoubleVector.fromArray(SPECIES, edges, j - all)
                                .sub(DoubleVector.fromArray(SPECIES, edges, j + p + q)));
                DoubleVector alongP = DoubleVector.fromArray(SPECIES, edges, j - b - p)
                        .sub(DoubleVector.fromArray(SPECIES, edges, j + p));
                DoubleVector alongQ = DoubleVector.fromArray(SPECIES, edges, j - b - q)
                        .sub(DoubleVector.fromArray(SPECIES, edges, j + q));
                DoubleVector last = own.fma(six, toB);
                toB = toP.add(alongP.fma(two, both).sub(alongQ));
                toP = toQ.add(alongQ.fma(two, both).sub(alongP));
                toQ = last;
                b = p;
                p = q;
                q = all - b - p;
            }
            DoubleVector inertias = DoubleVector.fromArray(SPECIES, inertia, i);
            DoubleVector gains = DoubleVector.fromArray(SPECIES, gain, i);
            DoubleVector weight = DoubleVector.fromArray(SPECIES, mask, m0 + i).mul(sixth);
            for (int component = 0, j = i; component < 3; component++, j += size) {
                DoubleVector centre = DoubleVector.fromArray(SPECIES, now, j);
                DoubleVector before = DoubleVector.fromArray(SPECIES, previous, j);
                DoubleVector neighbours = DoubleVector.fromArray(SPECIES, now, j - 1)
                        .add(DoubleVector.fromArray(SPECIES, now, j + 1))
                        .add(DoubleVector.fromArray(SPECIES, now, j - row)
                                .add(DoubleVector.fromArray(SPECIES, now, j + row)))
                        .add(DoubleVector.fromArray(SPECIES, now, j - plane)
                                .add(DoubleVector.fromArray(SPECIES, now, j + plane)));
                gains.fma(toB.fma(weight, centre.fma(diagonal, neighbours)), inertias.fma(centre.sub(before), before))
                        .intoArray(next, j);
                toB = toP;
                toP = toQ;
            }
        }
        REMAINDER.leapfrogWithGradDiv(end, to, row, plane, size, inertia, gain, mask, m0, edges, previous, now, next);
    }

    @Override
    public void differences(int from, int to, int offset, int stride, double[] f, double[] x, double[] y) {
        int end = from + SPECIES.loopBound(to - from);
        for (int i = from; i < end; i += LANES) {
            int j = offset + i;
            DoubleVector.fromArray(SPECIES, f, i + stride)
                    .mul(DoubleVector.fromArray(SPECIES, x, j + stride))
                    .sub(DoubleVector.fromArray(SPECIES, f, i).mul(DoubleVector.fromArray(SPECIES, x, j)))
                    .intoArray(y, j);
        }
        REMAINDER.differences(end, to, offset, stride, f, x, y);
    }

    @Override
    public void addProduct(int count, double[] a, int a0, double[] b, int b0, double[] y, int y0) {
        int end = SPECIES.loopBound(count);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector.fromArray(SPECIES, a, a0 + i)
                    .fma(DoubleVector.fromArray(SPECIES, b, b0 + i), DoubleVector.fromArray(SPECIES, y, y0 + i))
                    .intoArray(y, y0 + i);
        }
        REMAINDER.addProduct(count - end, a, a0 + end, b, b0 + end, y, y0 + end);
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
        int end = SPECIES.loopBound(count);
        DoubleVector ofNow = DoubleVector.broadcast(SPECIES, a);
        DoubleVector ofPrevious = DoubleVector.broadcast(SPECIES, b);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector later = DoubleVector.fromArray(SPECIES, now, u0 + i)
                    .fma(ofNow, DoubleVector.fromArray(SPECIES, next, u0 + i));
            DoubleVector.fromArray(SPECIES, previous, u0 + i)
                    .fma(ofPrevious, later)
                    .fma(DoubleVector.fromArray(SPECIES, f, f0 + i), DoubleVector.fromArray(SPECIES, y, y0 + i))
                    .intoArray(y, y0 + i);
        }
        REMAINDER.addDifference(count - end, f, f0 + end, next, a, now, b, previous, u0 + end, y, y0 + end);
    }
}
