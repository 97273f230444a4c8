package org.calderon.weight.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.calderon.linalg.Vectors;
import org.junit.jupiter.api.Test;

class OutliersTest {
    private final Random random = new Random(1);
    private final double[] residuals = Vectors.of(200, i -> random.nextGaussian());
    private final double[] full = Vectors.filled(200, 1);

    @Test
    void theFurtherOffAReadingIsTheLessItPulls() {
        residuals[0] = 10;
        residuals[1] = -100;
        residuals[2] = Double.NaN;

        double[] trust = new Outliers(4, false).trust(residuals, full, 1);

        assertThat(trust[0]).isBetween(0.1, 0.5);
        assertThat(100 * trust[1] * trust[1]).isPositive().isLessThan(10 * trust[0] * trust[0]);
        assertThat(Arrays.copyOfRange(trust, 2, 200)).containsOnly(1);
    }

    @Test
    void aSignalInAFewReadingsIsTrustedAtFirstAndOnlyThenDoubted() {
        Arrays.fill(residuals, 0, 20, 100);
        Outliers outliers = new Outliers(4, true);

        assertThat(outliers.trust(residuals, full, 0)).containsOnly(1);
        assertThat(outliers.settled()).isFalse();
        double[] trust = full;
        for (int round = 0; round < 4; round++) {
            trust = outliers.trust(residuals, trust, 1);
        }
        assertThat(outliers.settled()).isTrue();
        assertThat(trust[0]).isLessThan(0.05);
    }

    @Test
    void allAreTrustedWithNoLimitOrAPerfectFit() {
        residuals[0] = 1000;
        assertThat(new Outliers(0, false).trust(residuals, full, 1)).containsOnly(1);
        assertThat(new Outliers(4, false).trust(new double[200], full, 0)).containsOnly(1);
    }
}
