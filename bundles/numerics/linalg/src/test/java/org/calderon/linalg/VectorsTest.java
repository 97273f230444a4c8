package org.calderon.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorsTest {
    @Test
    void ranksAsSortingDoes() {
        for (int length = 1; length < 60; length++) {
            double[] values =
                    new Random(length).ints(length, 0, 12).asDoubleStream().toArray();
            assertThat(Vectors.of(length, index -> Vectors.ranked(values, index)))
                    .isEqualTo(Arrays.stream(values).sorted().toArray());
        }
    }

    @Test
    void theMedianLeavesItsArgumentAlone() {
        double[] values = {9, 1, 4, 2};
        assertThat(Vectors.median(values)).isEqualTo(3);
        assertThat(values).containsExactly(9, 1, 4, 2);
        assertThat(Vectors.median(new double[] {9, 1, 4})).isEqualTo(4);
        assertThat(Vectors.median(new double[0])).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 8, 103})
    void agreesWithCommonsMathAndLeavesItsArgumentsAlone(int length) {
        DenseMatrix pair = Samples.random(2, length);
        double[] x = pair.row(0);
        double[] y = pair.row(1);
        RealVector u = new ArrayRealVector(x);
        RealVector v = new ArrayRealVector(y);
        assertThat(Vectors.dot(x, y)).isCloseTo(u.dotProduct(v), within(1e-13));
        assertThat(Vectors.norm(x)).isCloseTo(u.getNorm(), within(1e-13));
        assertThat(Vectors.sum(x)).isCloseTo(StatUtils.sum(x), within(1e-13));
        assertThat(Vectors.maxAbs(x)).isEqualTo(u.getLInfNorm());
        assertThat(Vectors.min(x)).isEqualTo(u.getMinValue());
        assertThat(Vectors.max(x)).isEqualTo(u.getMaxValue());
        assertThat(Vectors.scaled(3, x)).isEqualTo(u.mapMultiply(3).toArray());
        assertThat(Vectors.plus(x, y)).isEqualTo(u.add(v).toArray());
        assertThat(Vectors.minus(x, y)).isEqualTo(u.subtract(v).toArray());
        assertThat(Vectors.product(x, y)).isEqualTo(u.ebeMultiply(v).toArray());
        assertThat(Vectors.plusScaled(x, 3, y)).isEqualTo(u.combine(1, 3, v).toArray());
        Vectors.addScaled(x, -2, y);
        assertThat(x).isEqualTo(u.combine(1, -2, v).toArray());
        assertThat(y).isEqualTo(v.toArray());
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void noticesAnEntryThatIsNotFinite(double bad) {
        assertThat(Vectors.allFinite(new double[] {1, bad, 2})).isFalse();
        assertThat(Vectors.allFinite(Vectors.filled(3, Double.MAX_VALUE))).isTrue();
    }

    @Test
    void refusesLengthsThatDoNotMatch() {
        assertThatIllegalArgumentException().isThrownBy(() -> Vectors.dot(new double[2], new double[3]));
        assertThatIllegalArgumentException().isThrownBy(() -> Vectors.plus(new double[2], new double[3]));
        assertThatIllegalArgumentException().isThrownBy(() -> Vectors.product(new double[2], new double[3]));
    }
}
