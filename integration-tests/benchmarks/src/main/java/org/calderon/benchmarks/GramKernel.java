package org.calderon.benchmarks;

import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** J·Jᵀ for JMH, and as large work for two cores. */
@State(Scope.Benchmark)
public class GramKernel implements Workload {
    static final int ROWS = 2000;
    static final int COLUMNS = 20_000;

    private final DenseMatrix jacobian = jacobian(COLUMNS);

    /** The entries of gram.c's matrix. */
    static DenseMatrix jacobian(int columns) {
        return new DenseMatrix(ROWS, columns, Vectors.of(ROWS * columns, k -> k * 7919L % 10_007 / 10_007.0 - 0.4));
    }

    @org.openjdk.jmh.annotations.Benchmark
    public DenseMatrix gram() {
        return Dense.gramOfRows(jacobian);
    }

    @Override
    public Prepared prepare(int size) {
        DenseMatrix matrix = jacobian(size);
        return new Prepared(size, () -> Dense.gramOfRows(matrix));
    }
}
