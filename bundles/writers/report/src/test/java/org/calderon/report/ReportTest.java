package org.calderon.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.calderon.api.Settings;
import org.calderon.api.model.Readings;
import org.calderon.api.result.Concern;
import org.calderon.api.result.FieldResult;
import org.calderon.api.result.Fit;
import org.calderon.api.result.Inclusion;
import org.calderon.api.result.Iteration;
import org.calderon.api.result.Level;
import org.calderon.api.result.Result;
import org.calderon.api.result.Series;
import org.calderon.api.result.ServiceId;
import org.calderon.api.result.Status;
import org.calderon.api.result.Verdict;
import org.calderon.linalg.Vectors;
import org.calderon.plot.FieldPanel;
import org.calderon.plot.Figure;
import org.calderon.plot.Scale;
import org.calderon.testing.samples.SampleResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String MARKUP = "<img src=x onerror='a()'>\"&amp;?</title>";
    private static final String ESCAPED = "&lt;img src=x onerror=&#39;a()&#39;&gt;&quot;&amp;amp;?&lt;/title&gt;";

    @TempDir
    Path folder;

    @Test
    void anInversionHasEverySectionAndHoldsThePictureOnce() throws IOException {
        String page = page(SampleResult.ramp(2, 4));
        assertThat(page)
                .contains("<h2>Fields", "<h2>Data fit", "<h2>Convergence", "<h2>Mesh", "<h2>Notes")
                .contains("iteration limit", "Readings, 1 missing", "25 %", "Ω m", "org.example.tv", "1.2.3")
                .contains("conductivity (S/m): True", "difference in conductivity (S/m): Recovered less true")
                .containsOnlyOnce(Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve("result.png"))))
                .doesNotContain("<script", "NaN")
                .doesNotContainPattern("(src|href)='(?!data:|#)");
    }

    @Test
    void aSimulationHasNoFitAndNoDifference() throws IOException {
        assertThat(page(SampleResult.ramp(3, 2).simulation(Optional.empty())))
                .contains("<h2>Readings", "cut at y = ")
                .doesNotContain("Data fit", "Convergence", "less true", "L² error");
    }

    @Test
    void theDifferenceIsRecoveredLessTrueAboutZero() {
        Figure.Group difference = new ResultFigure(
                        SampleResult.ramp(2, 2), Settings.of(Map.of()).as(PictureSettings.class))
                .fields()
                .get(0)
                .difference()
                .orElseThrow();
        FieldPanel panel = difference.panels().get(0);
        assertThat(panel.values())
                .containsExactly(Vectors.of(9, node -> panel.mesh().coordinate(node, 0) - 1), within(1e-12));
        assertThat(difference.colours().scale()).isEqualTo(new Scale(-1, 1, false));
    }

    @Test
    void textFromFilesStaysText() throws IOException {
        SampleResult ramp = SampleResult.ramp(2, 2);
        FieldResult field = new FieldResult(
                MARKUP, MARKUP, false, ramp.fields().get(0).values(), Optional.empty(), Optional.empty());
        Result result = with(
                SampleResult.inversion(ramp.scene(), ramp.mesh(), field),
                Map.of(
                        "title", MARKUP + ".csv",
                        "warnings", List.of(MARKUP + " is odd"),
                        "notes", List.of("half a pair \ud800 and a bell \u0007"),
                        "readings", new Readings(MARKUP, MARKUP, new int[3], Map.of()),
                        "services", Map.of(MARKUP, new ServiceId(MARKUP, MARKUP, MARKUP))));
        assertThat(page(result))
                .contains(
                        "<h1>" + ESCAPED + ".csv</h1>",
                        "<li>" + ESCAPED + " is odd</li>",
                        "pair \ufffd and a bell \ufffd")
                .doesNotContain("<img src=x", "onerror='")
                .containsOnlyOnce("</title>");
    }

    @Test
    void inclusionsAreListedWithTheirUnits() throws IOException {
        assertThat(page(SampleResult.ramp(2, 2))).contains("None stands out");
        Inclusion found = new Inclusion("conductivity", -1, new double[] {0.25, 0.5}, 0.012345, 0.1);
        assertThat(page(with(SampleResult.ramp(2, 2), Map.of("inclusions", List.of(found)))))
                .contains("Area (m²)", "<td>below</td><td>0.25</td><td>0.5</td><td>0.0123</td><td>0.1 S/m</td>");
    }

    @Test
    void theVerdictIsShownAndAConcernStaysText() throws IOException {
        Map<String, Object> answers = Map.of(
                "concerns",
                List.of(new Concern(Verdict.POOR, "Electrode <b>3</b> is loose.")),
                "verdict",
                Optional.of(Verdict.POOR));
        assertThat(page(with(SampleResult.ramp(2, 2), answers)))
                .contains("<dt>Verdict</dt><dd>poor</dd>")
                .contains("Electrode &lt;b&gt;3");
    }

    @Test
    void aMillionReadingsAndSeventeenLevelsMakeASmallFile() throws IOException {
        double[] measured = new Random(1).doubles(1_000_000).toArray();
        double[] predicted = new Random(2).doubles(measured.length).toArray();
        Fit fit = new Fit(measured, Vectors.filled(measured.length, 0.1), 17, 20, 0.7, 1);
        List<Level> levels = IntStream.rangeClosed(1, 17)
                .mapToObj(k -> new Level(SampleResult.ramp(2, 5 * k).mesh(), 1, List.of(), 1, 1, Map.of()))
                .toList();
        String page = page(with(
                SampleResult.ramp(2, 2), Map.of("fit", Optional.of(fit), "predicted", predicted, "levels", levels)));
        assertThat(page.length()).isLessThan(1_500_000);
        assertThat(page.split("<img ", -1)).hasSize(18);
    }

    @Test
    void aRecordingShowsItsSignalsAndKeepsASpikeAmongManyFrames() throws IOException {
        double[] flat = new double[100_000];
        double[] spike = flat.clone();
        spike[54_321] = 1;
        Series.Signals signals = new Series.Signals(spike, Map.of(MARKUP, flat), flat, List.of(flat, flat));
        Series series =
                new Series("change", "S/m", MARKUP, OptionalDouble.of(50), 6, 1, frame -> new double[9], signals);
        String page = page(with(SampleResult.ramp(2, 2), Map.of("series", Optional.of(series))));
        // The axis runs from −0.04 to 1.04 over the heights 236 to 10, so 1 lies at 18.4.
        assertThat(page)
                .contains("100000 frames, measured from " + ESCAPED, "frame 7,", "change (S/m) against time (s)")
                .containsPattern("class='line s0' d='[^']* 18\\.4L")
                .doesNotContain("<img src=x");
        assertThat(page.length()).isLessThan(300_000);
    }

    @Test
    void aFailedRunStillHasItsReport() throws IOException {
        SampleResult ramp = SampleResult.ramp(2, 2);
        double[] lost = Vectors.filled(9, Double.NaN);
        FieldResult field = new FieldResult(
                "c", "", true, lost, Optional.empty(), ramp.fields().get(0).truth());
        Result result = with(
                SampleResult.inversion(ramp.scene(), ramp.mesh(), field),
                Map.of(
                        "status",
                        Status.FAILED,
                        "predicted",
                        new double[] {Double.NaN, 0, Double.POSITIVE_INFINITY},
                        "history",
                        List.of(new Iteration(0, 1, 0, Double.NaN, 0, 0, 0))));
        assertThat(page(result)).contains("<dd>failed</dd>", "undefined");
    }

    @Test
    void residualsBeyondTheHistogramCountInItsOuterBars() {
        double[] shares = ReportCharts.shares(new double[] {-70, 0.2, 0.3, Double.NaN, 5});
        assertThat(new double[] {shares[0], shares[10], shares[19]}).containsExactly(25, 50, 25);
    }

    @Test
    void itCanBeSwitchedOff() throws IOException {
        new PictureWriter().write(SampleResult.ramp(2, 1), Settings.of(Map.of("report", false)), folder);
        assertThat(folder.toFile().list()).containsExactly("result.png");
    }

    private String page(Result result) throws IOException {
        new PictureWriter().write(result, Settings.of(Map.of("picture_width", 400)), folder);
        return Files.readString(folder.resolve("report.html"));
    }

    /** A result that gives other answers to the named methods. */
    private static Result with(Result base, Map<String, Object> answers) {
        return (Result) java.lang.reflect.Proxy.newProxyInstance(
                Result.class.getClassLoader(),
                new Class<?>[] {Result.class},
                (proxy, method, arguments) -> answers.containsKey(method.getName())
                        ? answers.get(method.getName())
                        : method.invoke(base, arguments));
    }
}
