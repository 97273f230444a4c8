package org.calderon.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.calderon.linalg.Samples.distance;
import static org.calderon.linalg.Samples.oracle;
import static org.calderon.linalg.Samples.random;

import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DenseTest {
    @ParameterizedTest
    @CsvSource({"30,40,1700", "1700,40,30", "30,1700,40"})
    void sharesTheLongSideOfAThinProduct(int rows, int depth, int columns) {
        DenseMatrix a = Samples.random(rows, depth);
        DenseMatrix b = Samples.random(depth, columns);
        assertThat(Samples.distance(Dense.multiply(a, b), Samples.oracle(a).multiply(Samples.oracle(b))))
                .isLessThan(1e-11);
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "5,3,7", "6,8,16", "30,32,32", "97,257,33", "131,70,401", "2311,3,17", "7,300,2309"})
    void productsAgreeWithCommonsMath(int rows, int depth, int columns) {
        DenseMatrix a = random(rows, depth);
        DenseMatrix b = random(depth, columns);
        RealMatrix expected = oracle(a).multiply(oracle(b));
        assertThat(distance(Dense.multiply(a, b), expected)).isLessThan(1e-12);

        assertThat(distance(Dense.transposeMultiply(a.transpose(), b), expected))
                .isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "7,5", "33,600", "401,37", "2309,2"})
    void gramMatricesAgreeWithCommonsMath(int rows, int columns) {
        DenseMatrix a = random(rows, columns);
        DenseMatrix gram = Dense.gramOfRows(a);
        assertThat(distance(gram, oracle(a).multiply(oracle(a).transpose()))).isLessThan(1e-11);
        assertThat(Vectors.maxAbs(Vectors.minus(gram.values(), gram.transpose().values())))
                .isZero();
        assertThat(distance(Dense.gramOfColumns(a), oracle(a).transpose().multiply(oracle(a))))
                .isLessThan(1e-10);
    }

    @Test
    void emptySumsAreZero() {
        assertThat(Dense.multiply(new DenseMatrix(2, 0), new DenseMatrix(0, 1)).values())
                .containsExactly(0, 0);
        assertThat(Dense.gramOfRows(new DenseMatrix(0, 3)).values()).isEmpty();
    }

    @Test
    void refusesSizesThatDoNotMatch() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dense.multiply(random(2, 3), random(2, 3)))
                .withMessageContaining("2 x 3");
    }
}
