package org.calderon.marker.maximum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.calderon.api.Settings;
import org.junit.jupiter.api.Test;

class MaximumTest {
    @Test
    void eachLevelHasItsThresholdAndTheLastHolds() {
        double[] indicators = {1, 10, 3, 6};
        Settings settings = Settings.of(Map.of("threshold", List.of(0.2, 0.6)));
        assertThat(new Maximum().mark(indicators, 0, settings)).containsExactly(1, 2, 3);
        assertThat(new Maximum().mark(indicators, 5, settings)).containsExactly(1, 3);
    }
}
