package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.calderon.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** All seven levels of KTC2023. Run it with {@code -Dit.test=KtcLevelsReproduction}. */
class KtcLevelsReproduction {
    @TempDir
    Path folder;

    /** Level n drops electrodes 1 to 2(n − 1): the injections that drive them, and the channels up to that number. */
    private Path reduced(Path file, int level) throws IOException {
        MatFile data = Mat5.readFromFile(file.toFile());
        Matrix currents = data.getMatrix("Inj");
        Matrix voltages = data.getMatrix("Uel");
        int dropped = 2 * (level - 1);
        for (int i = 0; i < voltages.getNumElements(); i++) {
            int injection = i / 31;
            if (i % 31 < dropped
                    || IntStream.range(0, dropped)
                            .anyMatch(electrode -> currents.getDouble(electrode, injection) != 0)) {
                voltages.setDouble(i, Double.NaN);
            }
        }
        Path copy = folder.resolve("reduced.mat");
        Mat5.writeToFile(data, copy.toFile());
        return copy;
    }

    @Test
    void theTrainingTargetsScoreWellAtEveryLevel() throws IOException {
        WarmTerminal terminal = new WarmTerminal(folder);
        Path data = SharedData.path("eit/ktc2023");
        double[] means = new double[7];
        for (int level = 1; level <= 7; level++) {
            for (int k = 1; k <= 4; k++) {
                terminal.calderon(
                                "invert",
                                reduced(data.resolve("data" + k + ".mat"), level),
                                "--reference",
                                data.resolve("ref.mat"),
                                "--set",
                                "output.labels=256",
                                "--out",
                                "out")
                        .succeeded();
                means[level - 1] += KtcScore.of(
                                KtcScore.truth(data.resolve("truth/true" + k + ".mat")),
                                KtcScore.labels(terminal.result("out").file("labels.csv")))
                        / 4;
            }
            System.out.printf(Locale.ROOT, "KTC2023 level %d: %.3f%n", level, means[level - 1]);
        }
        assertThat(means[0]).isGreaterThanOrEqualTo(0.90);
        assertThat(Arrays.stream(means).average().orElseThrow()).isGreaterThanOrEqualTo(0.86);
    }
}
