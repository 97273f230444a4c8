package org.calderon.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javax.imageio.ImageIO;
import org.calderon.api.Settings;
import org.calderon.api.model.Scene;
import org.calderon.api.result.FieldResult;
import org.calderon.api.result.Result;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.plot.FieldPanel;
import org.calderon.plot.Figure;
import org.calderon.plot.Scale;
import org.calderon.testing.samples.SampleResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureWriterTest {
    @TempDir
    Path folder;

    @Test
    void aConductorIsRedAndAnInsulatorBlueWhereTheyLie() throws IOException {
        SampleResult result = body(2, p -> p[0] < 0.2 ? 0.25 : p[0] > 0.8 ? 4 : 1);
        BufferedImage image = draw(result, Map.of("picture_width", 700));
        assertThat(image.getWidth()).isEqualTo(700);
        Color left = new Color(image.getRGB(150, 250));
        Color middle = new Color(image.getRGB(350, 250));
        Color right = new Color(image.getRGB(540, 250));
        assertThat(left.getBlue() - left.getRed()).isGreaterThan(80);
        assertThat(middle.getGreen()).isBetween(235, 250);
        assertThat(right.getRed() - right.getBlue()).isGreaterThan(80);
    }

    @Test
    void theTruthStandsBesideTheResultOnOneScale() {
        Figure figure = figure(SampleResult.ramp(2, 2), Map.of());
        Figure.Group group = figure.groups().get(0);
        assertThat(group.panels()).extracting(FieldPanel::heading).containsExactly("True", "Recovered");
        assertThat(group.colours().scale()).isEqualTo(new Scale(1, 2, true));
        assertThat(group.quantity()).isEqualTo("conductivity (S/m)");
        assertThat(figure.caption()).contains("iteration limit", "χ² = 1.25", "misfit 2 %", "L² error 25 %");
    }

    @Test
    void aSolidIsSlicedThroughItsAnomalyOrWhereAsked() {
        SampleResult result = body(3, p -> Vectors.norm(Vectors.minus(p, new double[] {0.3, 0.6, 0.7})) < 0.15 ? 5 : 1);
        assertThat(figure(result, Map.of()).groups().get(0).panels())
                .extracting(FieldPanel::heading)
                .containsExactly("Conductivity, z = 0.7 m", "Conductivity, y = 0.6 m", "Conductivity, x = 0.3 m");
        assertThat(figure(result, Map.of("slice_at", List.of(0, 0, 0.25)))
                        .groups()
                        .get(0)
                        .panels()
                        .get(0)
                        .heading())
                .endsWith("z = 0.25 m");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, Double.NaN})
    void aFlatOrFailedFieldIsStillDrawn(double value) throws IOException {
        assertThat(draw(body(2, p -> value), Map.of("picture_width", 300)).getWidth())
                .isEqualTo(300);
        assertThat(draw(body(3, p -> value), Map.of("picture_width", 300)).getWidth())
                .isEqualTo(300);
    }

    @Test
    void aWidthOfZeroDrawsNothing() throws IOException {
        new PictureWriter().write(SampleResult.ramp(2, 1), Settings.of(Map.of("picture_width", 0)), folder);
        assertThat(folder).isEmptyDirectory();
    }

    private static SampleResult body(int dimension, ToDoubleFunction<double[]> conductivity) {
        Mesh mesh = SampleResult.ramp(dimension, 10).mesh();
        double[] values = Vectors.of(mesh.nodeCount(), node -> conductivity.applyAsDouble(mesh.point(node)));
        Optional<double[]> background = Optional.of(Vectors.filled(values.length, 1));
        return SampleResult.inversion(
                Scene.plain(dimension),
                mesh,
                new FieldResult("conductivity", "S/m", true, values, background, Optional.empty()));
    }

    private static Figure figure(Result result, Map<String, ?> settings) {
        return new ResultFigure(result, Settings.of(settings).as(PictureSettings.class)).figure();
    }

    private BufferedImage draw(Result result, Map<String, ?> settings) throws IOException {
        new PictureWriter().write(result, Settings.of(settings), folder);
        return ImageIO.read(folder.resolve("result.png").toFile());
    }
}
