package org.calderon.analysis.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.calderon.api.model.Scene;
import org.calderon.api.result.Concern;
import org.calderon.api.result.Result;
import org.calderon.api.result.Verdict;
import org.calderon.linalg.Vectors;

/** Finds sensors that cannot resolve what is drawn, however good their readings are. */
final class LayoutChecks {
    /** Sensors lie on a line if none is further from it than this share of its length. */
    private static final double STRAIGHT = 0.02;

    private static final int FEWEST_READINGS = 12;

    private LayoutChecks() {}

    static List<Concern> of(Result result) {
        List<Concern> concerns = new ArrayList<>();
        List<double[]> sensors =
                result.scene().sensors().stream().map(Scene.Sensor::position).toList();
        if (result.scene().coverage()) {
            line(sensors).flatMap(LayoutChecks::ofLine).ifPresent(concerns::add);
        }
        long readings = Arrays.stream(result.fit().orElseThrow().measured())
                .filter(Double::isFinite)
                .count();
        if (readings < FEWEST_READINGS) {
            concerns.add(
                    new Concern(
                            Verdict.DOUBTFUL,
                            "With only " + readings
                                    + " readings, the image is mostly the regularizer's. Measure more, or read only its mean."));
        }
        return concerns;
    }

    /** Readings along a line cannot tell one side of it from another, unless the ground lies on one side only. */
    private static Optional<Concern> ofLine(double[] direction) {
        if (Math.abs(direction[direction.length - 1]) > 0.9) {
            return Optional.of(
                    new Concern(
                            Verdict.POOR,
                            "All electrodes are in one borehole, which cannot tell in what direction anything lies. Read the"
                                    + " image only as a log against depth, or add electrodes on the surface or in a second borehole."));
        }
        return direction.length == 3
                ? Optional.of(new Concern(
                        Verdict.DOUBTFUL,
                        "All electrodes are on one line, which cannot tell what lies beside it from what lies below."
                                + " Add a second line, or image a section with model.dimension = 2.5."))
                : Optional.empty();
    }

    /** The unit vector along the line that holds all points, if there is one. */
    private static Optional<double[]> line(List<double[]> points) {
        if (points.size() < 2) {
            return Optional.empty();
        }
        double[] start = farthest(points, points.get(0));
        double[] span = Vectors.minus(farthest(points, start), start);
        double length = Vectors.norm(span);
        double[] direction = Vectors.scaled(1 / length, span);
        return Optional.of(direction)
                .filter(along -> points.stream()
                        .map(point -> Vectors.minus(point, start))
                        .allMatch(offset -> Vectors.norm(Vectors.plusScaled(offset, -Vectors.dot(offset, along), along))
                                <= STRAIGHT * length));
    }

    private static double[] farthest(List<double[]> points, double[] from) {
        return Collections.max(points, Comparator.comparingDouble(point -> Vectors.norm(Vectors.minus(point, from))));
    }
}
