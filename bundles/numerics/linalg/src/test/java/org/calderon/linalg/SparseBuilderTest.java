package org.calderon.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseBuilderTest {
    @Test
    void sumsEntriesGivenInAnyOrder() {
        Random random = new Random(1);
        SparseBuilder builder = new SparseBuilder(17, 23);
        RealMatrix expected = new BlockRealMatrix(17, 23);
        for (int k = 0; k < 600; k++) {
            int i = random.nextInt(17);
            int j = random.nextInt(23);
            double value = random.nextGaussian();
            builder.add(i, j, value);
            expected.addToEntry(i, j, value);
        }
        assertThat(Samples.oracle(builder.build())).isEqualTo(expected);
    }

    @Test
    void sortsColumnsAndKeepsZerosAndEmptyRows() {
        SparseBuilder builder = new SparseBuilder(4, 3);
        builder.add(2, 2, 5);
        builder.add(1, 2, 0);
        builder.add(1, 0, 7);
        builder.add(2, 2, -5);
        SparseMatrix matrix = builder.build();
        assertThat(matrix.pattern().rowStart()).containsExactly(0, 0, 2, 3, 3);
        assertThat(matrix.pattern().columnIndex()).containsExactly(0, 2, 2);
        assertThat(matrix.values()).containsExactly(7, 0, 0);
    }

    @Test
    void placesAScaledBlock() {
        SparseMatrix block = Samples.sparse(3, 4, 9);
        SparseBuilder builder = new SparseBuilder(6, 5);
        builder.add(2, 1, -3, block);
        RealMatrix expected = new BlockRealMatrix(6, 5);
        expected.setSubMatrix(Samples.oracle(block).scalarMultiply(-3).getData(), 2, 1);
        assertThat(Samples.oracle(builder.build()).subtract(expected).getNorm()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"-1,0", "2,0", "0,-1", "0,3"})
    void refusesAnEntryOutsideTheMatrix(int row, int column) {
        SparseBuilder builder = new SparseBuilder(2, 3);
        assertThatThrownBy(() -> builder.add(row, column, 1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(builder.build().values()).isEmpty();
    }
}
