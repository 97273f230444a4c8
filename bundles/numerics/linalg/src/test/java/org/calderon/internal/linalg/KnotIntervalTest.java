package org.calderon.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnotIntervalTest {
    @ParameterizedTest
    @CsvSource({"-9,10", "0,10", "0.5,15", "1,20", "4,5", "5,0", "9,0"})
    void aFunctionIsStraightBetweenItsKnotsAndLevelBeyondThem(double place, double expected) {
        double[] values = {10, 20, 0};
        KnotInterval interval = KnotInterval.around(place, new double[] {0, 1, 5});
        assertThat(values[interval.left()] + interval.rise(values) * interval.offset() / interval.width())
                .isEqualTo(expected);
    }
}
