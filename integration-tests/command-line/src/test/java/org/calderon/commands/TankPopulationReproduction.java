package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The defaults beside those of release 1.0.0, which a study of format 1 keeps, on simulated tanks. Run it with {@code
 * -Dit.test=TankPopulationReproduction}. The defaults were tuned on the tanks 0 to 104 ({@code -Dfirst=0}), and are
 * reported on the next 105.
 */
class TankPopulationReproduction {
    @TempDir
    Path folder;

    private record Summary(double score, double area, double ghosts) {}

    @Test
    void objectsHaveTheRightSize() {
        int first = Integer.getInteger("first", 105);
        List<SimulatedTank> tanks = IntStream.range(first, first + 105)
                .mapToObj(SimulatedTank::numbered)
                .toList();
        Summary released = summary(tanks, 1);
        Summary present = summary(tanks, 2);
        assertThat(present.area()).isBetween(0.9, 1.1);
        assertThat(present.ghosts()).isLessThan(0.03);
        assertThat(present.score()).isGreaterThan(released.score());
    }

    private Summary summary(List<SimulatedTank> tanks, int format) {
        List<TankScore> scores = SideBySide.map(tanks, tank -> score(tank, format));
        double[] areas = scores.stream()
                .flatMap(score -> score.areas().stream())
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        Summary summary = new Summary(
                scores.stream().mapToDouble(TankScore::score).average().orElseThrow(),
                areas[areas.length / 2],
                (double) scores.stream().filter(score -> score.ghosts() > 0).count() / scores.size());
        System.out.printf(
                Locale.ROOT,
                "Format %d: mean score %.3f; areas %.2f, %.2f and %.2f of the truth at the quartiles; %d of %d objects missed; %.1f %% of the tanks with a ghost; %d merged patches%n",
                format,
                summary.score(),
                areas[areas.length / 4],
                summary.area(),
                areas[3 * areas.length / 4],
                Arrays.stream(areas).filter(area -> area == 0).count(),
                areas.length,
                100 * summary.ghosts(),
                scores.stream().mapToInt(TankScore::merged).sum());
        return summary;
    }

    private TankScore score(SimulatedTank tank, int format) {
        try {
            Path own = folder.resolve("tank-" + tank.number());
            if (!Files.exists(own.resolve("data.csv"))) {
                tank.simulate(own);
            }
            Path study = Files.writeString(own.resolve("study.toml"), """
                    format = %d
                    data = { file = "data.csv", reference = "reference.csv" }
                    model.preset = "ktc2023"
                    output = { labels = 256, picture_width = 0 }
                    """.formatted(format));
            WarmTerminal terminal = new WarmTerminal(own);
            String out = "format-" + format;
            terminal.calderon("run", study, "--out", out).succeeded();
            return TankScore.of(tank, KtcScore.labels(terminal.result(out).file("labels.csv")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
