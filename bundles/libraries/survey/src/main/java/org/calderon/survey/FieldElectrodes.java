package org.calderon.survey;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Electrodes in the field's own coordinates.
 *
 * @param electrodes with NaN positions for those at infinity
 * @param terrain further points of the surface, each as x, y and z
 */
record FieldElectrodes(List<Survey.Electrode> electrodes, List<double[]> terrain) {

    /** The positions that a survey's file gives, with x and y stretched. */
    static FieldElectrodes of(Survey survey, double scale) {
        return new FieldElectrodes(
                survey.electrodes().stream()
                        .map(e -> new Survey.Electrode(e.label(), scale * e.x(), scale * e.y(), e.z(), e.buried()))
                        .toList(),
                survey.terrain().stream()
                        .map(p -> new double[] {scale * p[0], scale * p[1], p[2]})
                        .toList());
    }

    int size() {
        return electrodes.size();
    }

    /** Null where the position is unknown or at infinity. */
    double @Nullable [] position(int electrode) {
        double[] position = point(electrode);
        return Vectors.allFinite(position) ? position : null;
    }

    double[] point(int electrode) {
        Survey.Electrode e = electrodes.get(electrode);
        return new double[] {e.x(), e.y(), e.z()};
    }

    boolean isPlaced() {
        return IntStream.range(0, size()).allMatch(e -> position(e) != null);
    }

    static double horizontalDistance(double[] p, double[] q) {
        return Math.sqrt((p[0] - q[0]) * (p[0] - q[0]) + (p[1] - q[1]) * (p[1] - q[1]));
    }

    /** The diagonal of the box that holds these points. */
    static double extent(List<double[]> points) {
        return Vectors.norm(Vectors.of(3, axis -> {
            DoubleSummaryStatistics range =
                    points.stream().mapToDouble(p -> p[axis]).summaryStatistics();
            return range.getMax() - range.getMin();
        }));
    }
}
