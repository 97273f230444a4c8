package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Impedance tomography on tetrahedra. */
class ThreeDimensionsIT {
    @TempDir
    Path folder;

    @Test
    @Tag("long")
    void theCylinderExampleFindsItsBall() throws IOException {
        WarmTerminal terminal = new WarmTerminal(folder);
        terminal.calderon("run", Checkout.path("examples/cylinder-3d.toml"), "--out", "out")
                .succeeded();
        ResultFolder result = terminal.result("out");
        double[] conductivity = result.column("fields.csv", "conductivity");
        double[] x = result.column("fields.csv", "x");
        double[] y = result.column("fields.csv", "y");
        double[] z = result.column("fields.csv", "z");

        // Nodes crowd where the mesh was refined, so the anomaly is sampled on an even grid, at the nearest node.
        double half = (0.2 + Arrays.stream(conductivity).max().orElseThrow()) / 2;
        double[] sum = new double[3];
        int inside = 0;
        for (int at = 0; at < 32 * 32 * 32; at++) {
            int row = at / 32 % 32;
            int layer = at / (32 * 32);
            double[] point = {(at % 32 - 15.5) / 160, (row - 15.5) / 160, (layer + 0.5) / 160};
            if (Math.hypot(point[0], point[1]) < 0.1 && conductivity[nearest(x, y, z, point)] > half) {
                Arrays.setAll(sum, axis -> sum[axis] + point[axis]);
                inside++;
            }
        }
        double distance =
                Math.hypot(Math.hypot(sum[0] / inside - 0.04, sum[1] / inside + 0.025), sum[2] / inside - 0.125);
        System.out.printf(
                Locale.ROOT,
                "The ball's centroid is %.1f mm off, on %.0f nodes%n",
                1e3 * distance,
                result.number("/levels/2/nodes"));

        assertThat(distance).isLessThan(0.03 / 2);
        assertThat(result.number("/levels/1/forward_nodes")).isGreaterThan(result.number("/levels/0/forward_nodes"));
    }

    @Test
    void aGmshBarBetweenTwoPlatesObeysOhmsLaw() throws IOException {
        Files.writeString(folder.resolve("bar.msh"), """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $PhysicalNames
                3
                2 5 "electrode_1"
                2 3 "electrode_2"
                3 1 "body"
                $EndPhysicalNames
                $Nodes
                8
                1 0 0 0
                2 50 0 0
                3 0 20 0
                4 50 20 0
                5 0 0 300
                6 50 0 300
                7 0 20 300
                8 50 20 300
                $EndNodes
                $Elements
                10
                1 2 2 5 1 1 2 4
                2 2 2 5 1 1 3 4
                3 2 2 3 2 5 6 8
                4 2 2 3 2 5 7 8
                5 4 2 1 1 1 2 4 8
                6 4 2 1 1 1 2 6 8
                7 4 2 1 1 1 3 4 8
                8 4 2 1 1 1 3 7 8
                9 4 2 1 1 1 5 6 8
                10 4 2 1 1 1 5 7 8
                $EndElements
                """);
        Files.writeString(folder.resolve("bar.toml"), """
                format = 1
                [model]
                use = "cem"
                [mesh]
                file = "bar.msh"
                scale = 0.01
                [electrodes]
                impedance = 0.03
                [protocol]
                amplitude = 2
                [truth]
                conductivity = 4
                """);
        WarmTerminal terminal = new WarmTerminal(folder);
        terminal.calderon("simulate", "bar.toml", "--out", "out").succeeded();

        assertThat(terminal.result("out").column("predicted.csv", "predicted")[0])
                .isCloseTo(2 * (3 / 4.0 + 2 * 0.03) / (0.5 * 0.2), within(1e-9));
    }

    private static int nearest(double[] x, double[] y, double[] z, double[] point) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int node = 0; node < x.length; node++) {
            double squared =
                    Math.pow(x[node] - point[0], 2) + Math.pow(y[node] - point[1], 2) + Math.pow(z[node] - point[2], 2);
            if (squared < least) {
                least = squared;
                best = node;
            }
        }
        return best;
    }
}
