package org.calderon.marker.dorfler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.calderon.api.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DorflerTest {
    /** The squares are 4, 16, 4, 1, which sum to 25. */
    @ParameterizedTest
    @CsvSource({"0.79, [1]", "0.81, '[0, 1]'", "0.9, '[0, 1, 2]'", "1, '[0, 1, 2, 3]'"})
    void marksTheFewestCellsWithThetaAppliedToTheRoot(double theta, String cells) {
        assertThat(Arrays.toString(
                        new Dorfler().mark(new double[] {2, 4, 2, 1}, 0, Settings.of(Map.of("theta", theta)))))
                .isEqualTo(cells);
    }
}
