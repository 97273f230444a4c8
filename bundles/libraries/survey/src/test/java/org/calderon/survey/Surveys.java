package org.calderon.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.calderon.api.model.Observations;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey.Column;
import org.calderon.survey.Survey.Electrode;
import org.calderon.testing.samples.SampleSetup;

/** Small surveys for tests. */
final class Surveys {
    private Surveys() {}

    /** Electrodes 1 m apart along x, at these heights. */
    static List<Electrode> line(double... heights) {
        return IntStream.range(0, heights.length)
                .mapToObj(i -> at(i, 0, heights[i]))
                .toList();
    }

    static Electrode at(double x, double y, double z) {
        return new Electrode(x + "/" + y + "/" + z, x, y, z, false);
    }

    static Survey of(
            List<Electrode> electrodes, int[] quadrupoles, Map<Column, double[]> columns, double[]... terrain) {
        return new Survey(
                "test", "survey.dat", electrodes, quadrupoles, columns, List.of(terrain), List.of(), Map.of());
    }

    /** Pole-pole readings of 1 Ω between neighbours in the list, which use every electrode. */
    static Survey poles(List<Electrode> electrodes, double[]... terrain) {
        int readings = electrodes.size() - 1;
        int[] quadrupoles = IntStream.range(0, readings)
                .flatMap(i -> IntStream.of(i, Survey.REMOTE, i + 1, Survey.REMOTE))
                .toArray();
        return of(electrodes, quadrupoles, Map.of(Column.RESISTANCE, Vectors.filled(readings, 1)), terrain);
    }

    static SampleSetup defaults() {
        return SampleSetup.of(Map.of());
    }

    static double[] factors(Campaign campaign) {
        return Vectors.of(
                campaign.readings(),
                i -> campaign.site().flatFactor(Arrays.copyOfRange(campaign.quadrupoles(), 4 * i, 4 * i + 4)));
    }

    static Observations observe(Survey survey, SampleSetup setup) {
        Campaign campaign = Campaign.measured(survey, setup);
        return campaign.observed().orElseThrow().apparentResistivities(factors(campaign), setup);
    }
}
