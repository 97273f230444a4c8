package org.calderon.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calderon.api.model.Readings;
import org.calderon.api.result.Result;
import org.calderon.mesh.Box;
import org.calderon.plot.FieldPanel;
import org.calderon.plot.Figure;
import org.calderon.plot.Scale;
import org.calderon.testing.samples.SampleResult;
import org.junit.jupiter.api.Test;

class PseudosectionsTest {
    private static final Box SECTION = new Box(new double[] {0, -20}, new double[] {100, 0});

    @Test
    void measuredAndPredictedShareALogScaleAboveTheirMisfit() {
        List<Figure.Group> groups =
                Pseudosections.of(labelled(SampleResult.ramp(2, 1)), SECTION, PictureSettings.Colours.AUTO);

        assertThat(groups.get(0).panels())
                .extracting(FieldPanel::heading)
                .containsExactly("Measured apparent resistivity", "Predicted");
        assertThat(groups.get(0).colours().scale()).isEqualTo(new Scale(1, 3, true));
        double[] misfit = groups.get(1).panels().get(0).values();
        assertThat(misfit[0]).isEqualTo(50);
        assertThat(misfit[4]).isNaN();
        assertThat(new Figure("", "", groups).png(400)).isNotEmpty();
    }

    @Test
    void aSimulationHasOneChartAndUnplacedReadingsNone() {
        SampleResult plain = SampleResult.ramp(2, 1);

        assertThat(Pseudosections.of(
                        labelled(plain.simulation(Optional.empty())), SECTION, PictureSettings.Colours.AUTO))
                .flatExtracting(Figure.Group::panels)
                .extracting(FieldPanel::heading)
                .containsExactly("Simulated apparent resistivity");
        assertThat(Pseudosections.of(plain, SECTION, PictureSettings.Colours.AUTO))
                .isEmpty();
    }

    private static Result labelled(Result result) {
        Readings readings = new Readings(
                "apparent resistivity",
                "Ω·m",
                new int[3],
                Map.of("x", new double[] {40, 60, 50}, "pseudo_depth", new double[] {5, 5, 10}));
        return (Result) java.lang.reflect.Proxy.newProxyInstance(
                Result.class.getClassLoader(),
                new Class<?>[] {Result.class},
                (proxy, method, arguments) ->
                        method.getName().equals("readings") ? readings : method.invoke(result, arguments));
    }
}
