package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.calderon.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A public recording, where it is present. Its authors state that a plastic rod was carried round the tank. */
class RecordingsIT {
    @TempDir
    Path folder;

    @Test
    void theRodCircles() throws IOException {
        WarmTerminal terminal = new WarmTerminal(folder);
        terminal.calderon(
                        "invert",
                        SharedData.path("eit/iirc2006/iirc_data_2006.mat"),
                        "--set",
                        "output.picture_width=0",
                        "--set",
                        "output.animation_frames=5",
                        "--set",
                        "output.series_frames=5",
                        "--out",
                        "out")
                .succeeded();
        ResultFolder result = terminal.result("out");
        double[] x = result.column("signals.csv", "x");
        double[] y = result.column("signals.csv", "y");
        double turned = 0;
        for (int i = 1; i < x.length; i++) {
            double step =
                    Math.toDegrees(Math.atan2(x[i - 1] * y[i] - y[i - 1] * x[i], x[i - 1] * x[i] + y[i - 1] * y[i]));
            assertThat(Math.abs(step)).as("the step to frame %d", i + 1).isLessThan(45);
            turned += step;
        }
        System.out.printf(Locale.ROOT, "The rod turns by %.0f degrees%n", turned);
        assertThat(result.verdict()).isEqualTo("good");
        assertThat(x).hasSize(100);
        assertThat(Math.abs(turned)).isGreaterThan(300);
        assertThat(Arrays.stream(result.column("signals.csv", "peak")).max().orElseThrow())
                .isNegative();
        assertThat(result.file("animation.gif")).isNotEmptyFile();
        assertThat(result.file("series.pvd")).content().contains("series/frame-000081.vtu");
        assertThat(result.file("series/frame-000081.vtu")).isNotEmptyFile();
    }
}
