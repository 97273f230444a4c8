package org.calderon.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.calderon.linalg.Samples.oracle;
import static org.calderon.linalg.Samples.random;
import static org.calderon.linalg.Samples.sparse;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseMatrixTest {
    private final SparseMatrix a = sparse(19, 13, 50);
    private final RealMatrix expected = oracle(a);

    @Test
    void readsEntriesWhetherStoredOrNot() {
        for (int i = 0; i < 19; i++) {
            for (int j = 0; j < 13; j++) {
                assertThat(a.get(i, j)).isEqualTo(expected.getEntry(i, j));
            }
        }
        assertThat(a.diagonalEntries()).isEqualTo(Vectors.of(13, i -> expected.getEntry(i, i)));
    }

    @Test
    void multipliesVectorsAndDenseMatrices() {
        double[] x = random(1, 13).values();
        double[] y = random(1, 19).values();
        assertThat(a.times(x)).containsExactly(expected.operate(x), within(1e-14));
        assertThat(a.transposeTimes(y)).containsExactly(expected.preMultiply(y), within(1e-14));
        DenseMatrix b = random(13, 5);
        assertThat(Samples.distance(a.times(b), expected.multiply(oracle(b)))).isLessThan(1e-14);
    }

    @ParameterizedTest
    @CsvSource({"19,13,7,40", "60,1,50,40", "1,30,1,20", "5,4,3,0", "40,40,40,300"})
    void multipliesSparseMatrices(int rows, int inner, int columns, int entries) {
        SparseMatrix left = sparse(rows, inner, entries);
        SparseMatrix right = sparse(inner, columns, 2 * entries);
        assertMatches(left.times(right), oracle(left).multiply(oracle(right)));
        assertThat(left.scaled(0).times(right).pattern())
                .isEqualTo(left.times(right).pattern());
    }

    @Test
    void transposesScalesAndAddsWithoutChangingItself() {
        double[] factors = random(1, 19).values();
        RealMatrix diagonal = MatrixUtils.createRealDiagonalMatrix(factors);
        SparseMatrix other = sparse(19, 13, 70);
        assertMatches(SparseMatrix.diagonal(factors), diagonal);
        assertMatches(SparseMatrix.identity(4), MatrixUtils.createRealIdentityMatrix(4));
        assertMatches(a.transpose(), expected.transpose());
        assertMatches(a.scaled(-2), expected.scalarMultiply(-2));
        assertMatches(a.rowsScaled(factors), diagonal.multiply(expected));
        assertMatches(a.plusScaled(2, a), expected.scalarMultiply(3));
        assertMatches(a.plusScaled(3, other), expected.add(oracle(other).scalarMultiply(3)));
        assertMatches(a, expected);
    }

    @Test
    void refusesSizesThatDoNotMatch() {
        assertThatIllegalArgumentException().isThrownBy(() -> a.times(new double[19]));
        assertThatIllegalArgumentException().isThrownBy(() -> a.transposeTimes(new double[13]));
        assertThatIllegalArgumentException().isThrownBy(() -> a.times(a));
        assertThatIllegalArgumentException().isThrownBy(() -> a.times(random(19, 2)));
        assertThatIllegalArgumentException().isThrownBy(() -> a.rowsScaled(new double[13]));
        assertThatIllegalArgumentException().isThrownBy(() -> a.plusScaled(1, sparse(19, 12, 5)));
        assertThatIllegalArgumentException().isThrownBy(() -> new SparseMatrix(a.pattern(), new double[1]));
    }

    /** Reads by {@code get}, which finds an entry only where the columns rise. */
    private static void assertMatches(SparseMatrix actual, RealMatrix expected) {
        assertThat(actual.rows()).isEqualTo(expected.getRowDimension());
        for (int i = 0; i < actual.rows(); i++) {
            int row = i;
            assertThat(Vectors.of(actual.columns(), j -> actual.get(row, j)))
                    .containsExactly(expected.getRow(i), within(1e-13));
        }
    }
}
