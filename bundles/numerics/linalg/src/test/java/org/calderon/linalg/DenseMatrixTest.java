package org.calderon.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.calderon.linalg.Samples.oracle;
import static org.calderon.linalg.Samples.random;

import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DenseMatrixTest {
    @ParameterizedTest
    @CsvSource({"1,1", "3,70", "32,5", "65,33"})
    void multipliesAndTransposesAsCommonsMathDoes(int rows, int columns) {
        DenseMatrix a = random(rows, columns);
        RealMatrix expected = oracle(a);
        double[] x = random(1, columns).values();
        double[] y = random(1, rows).values();
        assertThat(a.times(x)).containsExactly(expected.operate(x), within(1e-13));
        assertThat(a.transposeTimes(y)).containsExactly(expected.preMultiply(y), within(1e-13));
        assertThat(oracle(a.transpose())).isEqualTo(expected.transpose());
        assertThat(a.column(columns - 1)).isEqualTo(expected.getColumn(columns - 1));
    }

    @Test
    void writesThroughToItsArrayButNotToCopies() {
        double[] values = {1, 2, 3, 4, 5, 6};
        DenseMatrix a = new DenseMatrix(2, 3, values);
        DenseMatrix copy = a.copy();
        double[] row = a.row(1);
        a.set(1, 0, 9);
        a.add(0, 2, 4);
        assertThat(values).containsExactly(1, 2, 7, 9, 5, 6);
        assertThat(copy.get(1, 0)).isEqualTo(4);
        assertThat(row).containsExactly(4, 5, 6);
    }

    @Test
    void refusesSizesThatDoNotMatch() {
        DenseMatrix a = new DenseMatrix(2, 3);
        assertThatIllegalArgumentException().isThrownBy(() -> new DenseMatrix(2, 3, new double[5]));
        assertThatIllegalArgumentException().isThrownBy(() -> a.times(new double[4]));
        assertThatIllegalArgumentException().isThrownBy(() -> a.transposeTimes(new double[3]));
    }
}
