package org.calderon.internal.arrays;

import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.calderon.eit.Protocol;
import org.calderon.linalg.DenseCholesky;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/**
 * Tests readings against what holds in any body: each is mᵀ T d for one symmetric matrix T, where d is its excitation and m
 * its measurement. That covers reciprocal pairs, closed loops of channels and excitations that are sums of others.
 *
 * @param violation the relative error that the readings need in order to be those of some body
 * @param redundancy the share of the readings that follows from the rest
 */
record Reciprocity(double violation, double redundancy) {
    /** With more electrodes the normal equations take too long. */
    private static final int MOST_ELECTRODES = 64;

    private static final double FEWEST_CONSTRAINTS = 2.5;

    /** So many values of noise give the redundancy to 0.01. */
    private static final int PROBED_VALUES = 10_000;

    /** Where any values would be those of some body. */
    private static final Reciprocity UNTESTED = new Reciprocity(0, 0);

    boolean isTested() {
        return redundancy > 0;
    }

    static Reciprocity of(Protocol protocol, double[] values) {
        int count = protocol.electrodes();
        int[] present = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .toArray();
        if (count > MOST_ELECTRODES || present.length == 0) {
            return UNTESTED;
        }
        double size = Distance.typicalSize(values, present);
        int unknowns = count * (count + 1) / 2;
        SparseBuilder rows = new SparseBuilder(present.length, unknowns);
        double[] weights = Vectors.of(present.length, k -> size / (Math.abs(values[present[k]]) + size));
        for (int k = 0; k < present.length; k++) {
            double[] drive = protocol.excitations().row(protocol.excitationOf()[present[k]]);
            double[] channel = protocol.measurements().row(protocol.measurementOf()[present[k]]);
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < count && drive[a] != 0; b++) {
                    if (channel[b] != 0) {
                        rows.add(
                                k,
                                Math.max(a, b) * (Math.max(a, b) + 1) / 2 + Math.min(a, b),
                                weights[k] * drive[a] * channel[b]);
                    }
                }
            }
        }
        UnaryOperator<double[]> residual = residualOf(rows.build());
        // The residual of unit noise has as large a square as there are constraints.
        Random random = new Random(1);
        double constraints = DoubleStream.generate(() -> Math.pow(
                        Vectors.norm(residual.apply(Vectors.of(present.length, k -> random.nextGaussian()))), 2))
                .limit(1 + PROBED_VALUES / present.length)
                .average()
                .orElseThrow();
        double violation =
                Vectors.norm(residual.apply(Vectors.of(present.length, k -> weights[k] * values[present[k]] / size)));
        return constraints < FEWEST_CONSTRAINTS
                ? UNTESTED
                : new Reciprocity(violation / Math.sqrt(constraints), constraints / present.length);
    }

    private static UnaryOperator<double[]> residualOf(SparseMatrix equations) {
        int unknowns = equations.columns();
        DenseMatrix normal = new DenseMatrix(unknowns, unknowns);
        int[] start = equations.pattern().rowStart();
        int[] column = equations.pattern().columnIndex();
        for (int row = 0; row < equations.rows(); row++) {
            for (int p = start[row]; p < start[row + 1]; p++) {
                for (int q = start[row]; q < start[row + 1]; q++) {
                    normal.add(
                            column[p],
                            column[q],
                            equations.values()[p] * equations.values()[q]);
                }
            }
        }
        // The readings leave parts of T open.
        double ridge = 1e-10 * Vectors.maxAbs(normal.values()) + Double.MIN_NORMAL;
        IntStream.range(0, unknowns).forEach(k -> normal.add(k, k, ridge));
        DenseCholesky factor = DenseCholesky.of(normal);
        return values -> Vectors.minus(values, equations.times(factor.solve(equations.transposeTimes(values))));
    }
}
