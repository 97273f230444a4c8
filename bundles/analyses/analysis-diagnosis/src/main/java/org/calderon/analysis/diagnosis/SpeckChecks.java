package org.calderon.analysis.diagnosis;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.calderon.api.model.Scene;
import org.calderon.api.result.Concern;
import org.calderon.api.result.FieldResult;
import org.calderon.api.result.Result;
import org.calderon.api.result.Verdict;
import org.calderon.linalg.Vectors;

/** A wrong geometry can often be fitted well, by specks at the sensors. So the image is judged, and not only its fit. */
final class SpeckChecks {
    /** The factors by which a field may vary about one sensor: in a body, and in the ground, whose top is rough. */
    private static final double IN_BODY = 2.5;

    private static final double IN_GROUND = 10;

    /** A true object by the wall touches fewer than this share of the sensors. */
    private static final double MANY = 0.4;

    /** A sensor's surroundings reach this share of the way to the next. */
    private static final double REACH = 0.5;

    private SpeckChecks() {}

    static Optional<Concern> of(Result result) {
        FieldResult field = result.fields().get(0);
        List<double[]> sensors =
                result.scene().sensors().stream().map(Scene.Sensor::position).toList();
        if (!field.logarithmic() || sensors.size() < 2) {
            return Optional.empty();
        }
        double limit = result.scene().coverage() ? IN_GROUND : IN_BODY;
        List<double[]> nodes = IntStream.range(0, result.mesh().nodeCount())
                .mapToObj(result.mesh()::point)
                .toList();
        long speckled = sensors.stream()
                .filter(sensor -> spread(field.values(), nodes, sensor, REACH * spacing(sensor, sensors)) > limit)
                .count();
        return speckled < MANY * sensors.size()
                ? Optional.empty()
                : Optional.of(new Concern(
                        Verdict.DOUBTFUL,
                        "The image has specks at " + speckled + " of the " + sensors.size()
                                + " sensors. That is how wrong"
                                + " positions, sizes or contacts are fitted. Check those, or give a measurement of the plain"
                                + " body with --reference."));
    }

    /** The greatest value within a distance of a point, over the least. */
    private static double spread(double[] values, List<double[]> nodes, double[] point, double radius) {
        DoubleSummaryStatistics near = IntStream.range(0, values.length)
                .filter(node ->
                        Math.abs(nodes.get(node)[0] - point[0]) <= radius && distance(nodes.get(node), point) <= radius)
                .mapToDouble(node -> values[node])
                .summaryStatistics();
        return near.getCount() == 0 ? 1 : near.getMax() / near.getMin();
    }

    private static double spacing(double[] sensor, List<double[]> sensors) {
        return sensors.stream()
                .mapToDouble(other -> distance(sensor, other))
                .filter(length -> length > 0)
                .min()
                .orElse(0);
    }

    private static double distance(double[] a, double[] b) {
        return Vectors.norm(Vectors.minus(a, b));
    }
}
