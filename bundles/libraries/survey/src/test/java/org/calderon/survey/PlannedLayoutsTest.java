package org.calderon.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.calderon.api.InputException;
import org.calderon.testing.samples.SampleSetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannedLayoutsTest {
    /** Ten electrodes 2 m apart and two levels; the last reading's factor is the textbook one, in units of π. */
    @ParameterizedTest
    @CsvSource({
        "wenner, 11, 8",
        "schlumberger, 12, 12",
        "dipole-dipole, 13, 48",
        "pole-dipole, 15, 24",
        "pole-pole, 17, 8",
        "complete, 28, 12"
    })
    void layoutsHaveTheirCountsAndFactors(String layout, int readings, double factor) {
        Campaign campaign = Campaign.planned(SampleSetup.of(
                Map.of("survey.layout", layout, "survey.electrodes", 10, "survey.spacing", 2, "survey.levels", 2)));
        assertThat(campaign.readings()).isEqualTo(readings);
        assertThat(Surveys.factors(campaign)[readings - 1]).isCloseTo(factor * Math.PI, within(1e-9));
        assertThat(campaign.site().electrodes().get(0)).containsExactly(-9, 0);
        assertThat(campaign.site().surface().isFlat()).isTrue();
    }

    @Test
    void aGridIsReadBothWaysOnItsTerrain() {
        Campaign campaign = Campaign.planned(SampleSetup.of(Map.of(
                "survey.layout",
                "wenner",
                "survey.electrodes",
                5,
                "survey.lines",
                4,
                "survey.line_spacing",
                2,
                "survey.terrain",
                "0.1 * x + 0.2 * y")));
        assertThat(campaign.readings()).isEqualTo(4 * 2 + 5);
        assertThat(campaign.site().electrodes().get(0)).containsExactly(new double[] {-2, -3, -0.8}, within(1e-12));
        assertThat(campaign.site().surface().heightAt(2.5, 0)).isCloseTo(0.25, within(0.01));
    }

    @Test
    void tooFewElectrodesAreRefused() {
        assertThatThrownBy(() -> Campaign.planned(SampleSetup.of(Map.of("survey.electrodes", 3))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no reading");
    }
}
