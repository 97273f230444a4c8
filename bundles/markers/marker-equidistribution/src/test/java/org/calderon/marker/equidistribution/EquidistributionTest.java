package org.calderon.marker.equidistribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.calderon.api.Settings;
import org.junit.jupiter.api.Test;

class EquidistributionTest {
    @Test
    void marksCellsAboveTheRootMeanSquareAndAlwaysTheWorst() {
        double[] indicators = {3, 5, 1, 1};
        assertThat(new Equidistribution().mark(indicators, 0, Settings.of(Map.of())))
                .containsExactly(0, 1);
        assertThat(new Equidistribution().mark(indicators, 0, Settings.of(Map.of("theta", 9))))
                .containsExactly(1);
    }
}
