package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The defaults on random phantoms of one to four discs, bars and triangles, with all 32 electrodes and with 12 of them
 * left out. Run it with {@code -Dit.test=PhantomsReproduction}.
 */
class PhantomsReproduction {
    private static final double RADIUS = 0.115;
    private static final String TANK =
            "[model]\nuse = \"cem\"\npreset = \"ktc2023\"\n[protocol]\nexcitation = \"skip-1\"\n[noise]\nrelative = 0.002\npeak = 0.001\n[truth]\nconductivity = 0.8\n";

    @TempDir
    Path folder;

    /** A regular polygon, squeezed along one axis. */
    private static Path2D outline(Random random, double x, double y, double size) {
        int corners = new int[] {24, 4, 3}[random.nextInt(3)];
        Path2D shape = new Path2D.Double();
        shape.moveTo(size, 0);
        IntStream.range(1, corners)
                .forEach(k -> shape.lineTo(
                        size * Math.cos(2 * Math.PI * k / corners), size * Math.sin(2 * Math.PI * k / corners)));
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(random.nextDouble(Math.PI));
        place.scale(1, random.nextDouble(0.6, 1));
        shape.transform(place);
        return shape;
    }

    /** Adds objects to a study, and draws their labels. */
    private static String objects(int count, int[] labels) {
        Random random = new Random(count);
        StringBuilder study = new StringBuilder();
        double turn = random.nextDouble(2 * Math.PI);
        for (int k = 0; k < count; k++) {
            double angle = turn + 2 * Math.PI * k / count;
            double distance = random.nextDouble(count > 1 ? 0.052 : 0, 0.065);
            Path2D shape = outline(
                    random, distance * Math.cos(angle), distance * Math.sin(angle), random.nextDouble(0.025, 0.036));
            int label = 1 + random.nextInt(2);
            List<String> vertices = new ArrayList<>();
            double[] vertex = new double[6];
            for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
                path.currentSegment(vertex);
                vertices.add("[" + vertex[0] + ", " + vertex[1] + "]");
            }
            study.append("[[truth.shapes]]\nshape = \"polygon\"\nvertices = " + vertices + "\nconductivity = "
                    + (label == 1 ? 0.01 : 20) + "\n");
            for (int i = 0; i < labels.length; i++) {
                labels[i] = shape.contains(
                                RADIUS * ((i % 256 + 0.5) / 128 - 1),
                                RADIUS * (1 - (Math.floorDiv(i, 256) + 0.5) / 128))
                        ? label
                        : labels[i];
            }
        }
        return study.toString();
    }

    @Test
    void variedObjectsAreFound() throws IOException {
        Terminal terminal = new Terminal(folder);
        terminal.calderon("simulate", terminal.write("empty.toml", TANK), "--set", "noise.seed=9", "--out", "empty")
                .succeeded();
        List<List<Integer>> exclusions =
                List.of(List.of(), IntStream.rangeClosed(1, 12).boxed().toList());
        double[] means = new double[2];
        for (int count = 1; count <= 4; count++) {
            int[] truth = new int[KtcScore.SIDE * KtcScore.SIDE];
            terminal.calderon("simulate", terminal.write("full.toml", TANK + objects(count, truth)), "--out", "full")
                    .succeeded();
            for (int k = 0; k < 2; k++) {
                terminal.calderon(
                                "invert",
                                "full/data.csv",
                                "--reference",
                                "empty/data.csv",
                                "--set",
                                "electrodes.exclude=" + exclusions.get(k),
                                "--set",
                                "output.labels=256",
                                "--out",
                                "out")
                        .succeeded();
                double score = KtcScore.of(
                        truth, KtcScore.labels(terminal.result("out").file("labels.csv")));
                System.out.printf(
                        Locale.ROOT,
                        "Phantom of %d, %d electrodes left out: %.3f%n",
                        count,
                        exclusions.get(k).size(),
                        score);
                if (count == 1 && k == 0) {
                    assertThat(score).as("the single small object").isGreaterThanOrEqualTo(0.75);
                }
                means[k] += score / 4;
            }
        }
        // The best method without training scores 0.59 over all levels of the challenge.
        assertThat(means[0]).isGreaterThan(0.75);
        assertThat((means[0] + means[1]) / 2).isGreaterThan(0.59);
    }
}
