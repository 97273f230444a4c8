package org.calderon.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.calderon.linalg.Samples.dense;
import static org.calderon.linalg.Samples.distance;
import static org.calderon.linalg.Samples.oracle;
import static org.calderon.linalg.Samples.random;

import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DenseCholeskyTest {
    @ParameterizedTest
    @CsvSource({"1,1", "2,3", "5,2", "17,9", "96,16", "97,33", "289,70", "403,5"})
    void solvesAsCommonsMathDoes(int n, int columns) {
        RealMatrix root = oracle(random(n, n));
        RealMatrix matrix = root.multiply(root.transpose()).add(MatrixUtils.createRealIdentityMatrix(n));
        DenseMatrix b = random(n, columns);
        RealMatrix expected = new CholeskyDecomposition(matrix).getSolver().solve(oracle(b));
        DenseCholesky factor = DenseCholesky.of(dense(matrix));
        assertThat(distance(factor.solve(b), expected)).isLessThan(1e-11);
        assertThat(Vectors.maxAbs(Vectors.minus(factor.solve(b.column(0)), expected.getColumn(0))))
                .isLessThan(1e-11);
    }

    @Test
    void namesTheRowOfANegativePivot() {
        assertThatThrownBy(() -> DenseCholesky.of(new DenseMatrix(2, 2, new double[] {1, 2, 2, 1})))
                .isInstanceOfSatisfying(
                        NotPositiveDefiniteException.class,
                        e -> assertThat(e.row()).isEqualTo(1));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "9,4", "70,70", "203,131"})
    void pivotingFindsTheRankAndReproducesTheMatrix(int n, int rank) {
        RealMatrix root = oracle(random(rank, n));
        RealMatrix matrix = root.transpose().multiply(root);
        PivotedCholesky pivoted = PivotedCholesky.of(dense(matrix), 1e-12);
        assertThat(pivoted.pivots()).hasSize(rank).doesNotHaveDuplicates();
        RealMatrix t = oracle(pivoted.factor());
        assertThat(distance(dense(t.transpose().multiply(t)), matrix)).isLessThan(1e-11);
    }

    @Test
    void pivotingTakesTheLargestFirstAndStopsAtTheTolerance() {
        DenseMatrix matrix = dense(MatrixUtils.createRealDiagonalMatrix(new double[] {4, 0.5, 100}));
        PivotedCholesky pivoted = PivotedCholesky.of(matrix, 0.01);
        assertThat(pivoted.pivots()).containsExactly(2, 0);
        assertThat(pivoted.factor().values()).containsExactly(0, 0, 10, 2, 0, 0);
        assertThat(PivotedCholesky.of(new DenseMatrix(3, 3), 0).pivots()).isEmpty();
    }
}
