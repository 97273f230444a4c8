package org.calderon.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.calderon.linalg.Vectors;

/** The line that a set of electrodes follows on the map, and the distance along it. */
final class SurveyLine {
    private final double[] origin;
    private final double east;
    private final double north;
    private final double length;
    private final double offset;
    private final double walked;
    private final Terrain detour;

    /** Fits the principal axis, directed from the first point to the last. */
    SurveyLine(List<double[]> points) {
        double[] mean =
                Vectors.of(2, axis -> points.stream().mapToDouble(p -> p[axis]).sum() / points.size());
        double mixed = points.stream()
                .mapToDouble(p -> (p[0] - mean[0]) * (p[1] - mean[1]))
                .sum();
        double excess = points.stream()
                .mapToDouble(p -> Math.pow(p[0] - mean[0], 2) - Math.pow(p[1] - mean[1], 2))
                .sum();
        double angle = Math.atan2(2 * mixed, excess) / 2;
        double[] run = Vectors.minus(points.get(points.size() - 1), points.get(0));
        double direction = run[0] * Math.cos(angle) + run[1] * Math.sin(angle) < 0 ? -1 : 1;
        origin = mean;
        east = direction * Math.cos(angle);
        north = direction * Math.sin(angle);
        List<double[]> sorted =
                points.stream().sorted(Comparator.comparingDouble(this::along)).toList();
        length = along(sorted.get(sorted.size() - 1)) - along(sorted.get(0));
        offset = points.stream().mapToDouble(this::across).max().orElse(0);
        List<double[]> gains = new ArrayList<>();
        double sum = 0;
        for (int i = 0; i < sorted.size(); i++) {
            sum += i == 0 ? 0 : FieldElectrodes.horizontalDistance(sorted.get(i - 1), sorted.get(i));
            gains.add(new double[] {along(sorted.get(i)), 0, sum - along(sorted.get(i))});
        }
        walked = sum;
        detour = follows() ? SectionTerrain.through(gains) : Terrain.flat(-along(sorted.get(0)));
    }

    /** Parallel lines fail this test however close they are, because a walk along the axis zigzags between them. */
    private boolean follows() {
        return walked <= 1.15 * length && offset <= 0.2 * length;
    }

    boolean isLine() {
        return follows() || isStraight();
    }

    boolean isStraight() {
        return offset <= 0.002 * length;
    }

    /** How far the farthest electrode lies from the axis. */
    double offset() {
        return offset;
    }

    /** The horizontal distance from the first electrode, along the line's bends. */
    double distance(double[] point) {
        return along(point) + detour.heightAt(along(point), 0);
    }

    private double along(double[] p) {
        return (p[0] - origin[0]) * east + (p[1] - origin[1]) * north;
    }

    /** How far a point lies from the axis. */
    double across(double[] p) {
        return Math.abs((p[1] - origin[1]) * east - (p[0] - origin[0]) * north);
    }
}
