package org.calderon.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MediansTest {
    @Test
    void theUpperMedianIsOneOfTheValues() {
        assertThat(Medians.upper(new double[] {9, 1, 4})).isEqualTo(4);
        assertThat(Medians.upperOr(new double[] {9, 1, 4, 2}, 7)).isEqualTo(4);
        assertThat(Medians.upperOr(new double[0], 7)).isEqualTo(7);
    }
}
