package org.calderon.internal.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseMatrix;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private final SparseMatrix rows = SparseMatrix.diagonal(new double[] {2, -1});
    private final DenseMatrix jacobian = new DenseMatrix(2, 3, new double[] {1, -10, 0, 2, 30, 0});

    @Test
    void sensitivitiesOfOppositeSignsDoNotCancel() {
        assertThat(Coverage.summed(rows, jacobian)).containsExactly(4, 50, 0);
    }

    /** The logarithm of the estimate has a standard deviation of π/(2√48) = 0.23. */
    @Test
    void probesEstimateTheSameSums() {
        double[] sums = Coverage.probed(rows, jacobian);

        assertThat(Math.log(sums[0] / 4)).isCloseTo(0, within(0.7));
        assertThat(Math.log(sums[1] / 50)).isCloseTo(0, within(0.7));
        assertThat(sums[2]).isZero();
    }
}
