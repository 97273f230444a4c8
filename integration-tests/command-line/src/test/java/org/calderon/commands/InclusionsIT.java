package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.calderon.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** KIT4 case 4_3 holds a metal ring near (−47, 59) mm and a plastic cylinder near (49, −59) mm. */
@Tag("long")
class InclusionsIT {
    @TempDir
    Path folder;

    @Test
    void ambrosioTortorelliOutlinesTheRingAndTheCylinder() throws IOException {
        WarmTerminal terminal = new WarmTerminal(folder);
        terminal.calderon(
                        "invert",
                        SharedData.path("eit/kit4/datamat_4_3.mat"),
                        "--reference",
                        SharedData.path("eit/kit4/datamat_1_0.mat"),
                        "--set",
                        "regularizer.use=ambrosio-tortorelli",
                        "--out",
                        "out")
                .succeeded();
        ResultFolder result = terminal.result("out");
        double[] signs = result.column("inclusions.csv", "sign");
        double[] x = result.column("inclusions.csv", "x");
        double[] y = result.column("inclusions.csv", "y");
        double[] areas = result.column("inclusions.csv", "area");
        assertThat(signs).containsExactlyInAnyOrder(1, -1);
        for (int k = 0; k < signs.length; k++) {
            double[] place = signs[k] > 0 ? new double[] {-0.047, 0.059} : new double[] {0.049, -0.059};
            assertThat(Math.hypot(x[k] - place[0], y[k] - place[1])).isLessThan(0.01);
            assertThat(2 * Math.sqrt(areas[k] / Math.PI)).as("diameter").isBetween(0.04, 0.08);
        }
        double[] edges = result.column("fields.csv", "edges");
        assertThat(Arrays.stream(edges).filter(z -> z < 0.5).count()).isBetween(1L, edges.length / 5L);
    }
}
