package org.calderon.kernels.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Random;
import jdk.incubator.vector.DoubleVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.calderon.linalg.ActiveKernels;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseCholesky;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.PivotedCholesky;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs linalg with this fragment on the class path. The tests of linalg itself cover the plain twin. */
class VectorKernelsTest {
    @Test
    void areFoundWithoutBeingAskedFor() {
        int bits = DoubleVector.SPECIES_PREFERRED.vectorBitSize();
        assumeTrue(bits >= 256 || System.getProperty("os.arch").equals("aarch64"));
        assertThat(ActiveKernels.vectorized()).isTrue();
        assertThat(ActiveKernels.name()).isEqualTo("vector (" + bits + "-bit)");
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "5,3,7", "6,8,16", "30,32,32", "97,257,33", "131,70,401"})
    void productsAgreeWithCommonsMath(int rows, int depth, int columns) {
        DenseMatrix a = random(rows, depth);
        DenseMatrix b = random(depth, columns);
        assertClose(Dense.multiply(a, b), oracle(a).multiply(oracle(b)));
        assertClose(Dense.gramOfColumns(b), oracle(b).transpose().multiply(oracle(b)));
    }

    @ParameterizedTest
    @CsvSource({"1,2", "3,3", "9,8", "17,17", "97,33", "301,5"})
    void denseFactorsAgreeWithCommonsMath(int n, int columns) {
        RealMatrix root = oracle(random(n, n));
        RealMatrix matrix = root.multiply(root.transpose()).add(MatrixUtils.createRealIdentityMatrix(n));
        DenseMatrix a = new DenseMatrix(n, n, Vectors.of(n * n, k -> matrix.getEntry(k / n, k % n)));
        DenseMatrix b = random(n, columns);
        assertClose(
                DenseCholesky.of(a).solve(b),
                new CholeskyDecomposition(matrix).getSolver().solve(oracle(b)));
        assertClose(Dense.gramOfColumns(PivotedCholesky.of(a, 0).factor()), matrix);
    }

    @ParameterizedTest
    @CsvSource({"2,1,2", "50,30,7", "301,500,33", "1201,4000,19"})
    void sparseFactorsRecoverAKnownSolution(int n, int resistors, int columns) {
        Random random = new Random(n);
        SparseBuilder builder = new SparseBuilder(n, n);
        builder.add(0, 0, 1, SparseMatrix.identity(n));
        for (int k = 0; k < resistors; k++) {
            int i = random.nextInt(n);
            int j = random.nextInt(n);
            builder.add(i, i, 1);
            builder.add(j, j, 1);
            builder.add(i, j, -1);
            builder.add(j, i, -1);
        }
        SparseMatrix matrix = builder.build();
        DenseMatrix x = random(n, columns);
        assertClose(SparseCholesky.of(matrix).solve(matrix.times(x)), oracle(x));
    }

    private static DenseMatrix random(int rows, int columns) {
        return new DenseMatrix(
                rows,
                columns,
                new Random(rows).doubles((long) rows * columns, -1, 1).toArray());
    }

    private static RealMatrix oracle(DenseMatrix matrix) {
        RealMatrix copy = MatrixUtils.createRealMatrix(matrix.rows(), matrix.columns());
        for (int i = 0; i < matrix.rows(); i++) {
            copy.setRow(i, matrix.row(i));
        }
        return copy;
    }

    private static void assertClose(DenseMatrix actual, RealMatrix expected) {
        assertThat(oracle(actual).subtract(expected).getFrobeniusNorm())
                .isLessThan(1e-12 * expected.getFrobeniusNorm());
    }
}
