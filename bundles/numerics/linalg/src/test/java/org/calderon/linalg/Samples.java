package org.calderon.linalg;

import java.util.Random;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** Matrices for the tests, and the bridge to Commons Math. */
final class Samples {
    private Samples() {}

    static DenseMatrix random(int rows, int columns) {
        Random random = new Random(31L * rows + columns);
        return new DenseMatrix(rows, columns, Vectors.of(rows * columns, i -> 2 * random.nextDouble() - 1));
    }

    static SparseMatrix sparse(int rows, int columns, int entries) {
        Random random = new Random(entries);
        SparseBuilder builder = new SparseBuilder(rows, columns);
        for (int k = 0; k < entries; k++) {
            builder.add(random.nextInt(rows), random.nextInt(columns), 2 * random.nextDouble() - 1);
        }
        return builder.build();
    }

    static RealMatrix oracle(DenseMatrix matrix) {
        RealMatrix copy = new BlockRealMatrix(matrix.rows(), matrix.columns());
        for (int i = 0; i < matrix.rows(); i++) {
            copy.setRow(i, matrix.row(i));
        }
        return copy;
    }

    static RealMatrix oracle(SparseMatrix matrix) {
        RealMatrix copy = new BlockRealMatrix(matrix.rows(), matrix.columns());
        matrix.forEach(copy::addToEntry);
        return copy;
    }

    static DenseMatrix dense(RealMatrix matrix) {
        int columns = matrix.getColumnDimension();
        int rows = matrix.getRowDimension();
        return new DenseMatrix(
                rows, columns, Vectors.of(rows * columns, k -> matrix.getEntry(k / columns, k % columns)));
    }

    static double distance(DenseMatrix actual, RealMatrix expected) {
        return Vectors.maxAbs(dense(oracle(actual).subtract(expected)).values());
    }

    static void connect(SparseBuilder builder, int i, int j, double conductance) {
        builder.add(i, i, conductance);
        builder.add(j, j, conductance);
        builder.add(i, j, -conductance);
        builder.add(j, i, -conductance);
    }

    /** The seven-point Laplacian with zero values around the box. */
    static SparseMatrix laplacian(int nx, int ny, int nz) {
        int n = nx * ny * nz;
        int[] counts = {nx, ny, nz};
        int[] steps = {1, nx, nx * ny};
        SparseBuilder builder = new SparseBuilder(n, n);
        for (int v = 0; v < n; v++) {
            builder.add(v, v, 6);
            for (int axis = 0; axis < 3; axis++) {
                if (v / steps[axis] % counts[axis] > 0) {
                    builder.add(v, v - steps[axis], -1);
                    builder.add(v - steps[axis], v, -1);
                }
            }
        }
        return builder.build();
    }

    /** A grounded network of random resistors, which falls into many pieces when there are few. */
    static SparseMatrix network(int n, int resistors, long seed) {
        Random random = new Random(seed);
        SparseBuilder builder = new SparseBuilder(n, n);
        builder.add(0, 0, 1, SparseMatrix.identity(n));
        for (int k = 0; k < resistors; k++) {
            connect(builder, random.nextInt(n), random.nextInt(n), random.nextDouble());
        }
        return builder.build();
    }
}
