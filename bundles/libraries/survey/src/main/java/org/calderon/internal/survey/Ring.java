package org.calderon.internal.survey;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.calderon.linalg.Vectors;

/**
 * Points of a plane that go round a centre, as electrodes round a tree do.
 *
 * @param points counter-clockwise
 */
public record Ring(List<double[]> points) {
    private static final int FEWEST = 6;

    /** No gap is more than this many times the median one, and no radius less than this share of the largest. */
    private static final double WIDEST_GAP = 2.5;

    private static final double SLIMMEST = 0.4;

    /** A walk round the points is no longer than this many times the circle of their mean radius. */
    private static final double LONGEST_WALK = 1.2;

    /** Joins any points in the order of their angles about their mean. */
    public static Ring through(List<double[]> points) {
        double[] centre = mean(points);
        return new Ring(points.stream()
                .sorted(Comparator.comparingDouble(p -> Math.atan2(p[1] - centre[1], p[0] - centre[0])))
                .toList());
    }

    /** Whether the points surround a body, unlike those of a grid, an arc or a pair of boreholes. */
    public boolean isClosed() {
        if (points.size() < FEWEST) {
            return false;
        }
        double[] gaps = Vectors.of(points.size(), k -> distance(point(k), point(k + 1)));
        double[] radii = radii();
        return Vectors.max(gaps) <= WIDEST_GAP * Vectors.median(gaps)
                && Vectors.min(radii) >= SLIMMEST * Vectors.max(radii)
                && Vectors.sum(gaps) <= LONGEST_WALK * 2 * Math.PI * Vectors.sum(radii) / radii.length;
    }

    public double diameter() {
        return 2 * Vectors.max(radii());
    }

    /**
     * The x and y of an outline with this many pieces from each point to the next. A side bends as the lesser of the circles
     * through its ends and either neighbour does, so that a circle stays one and a wall stays straight.
     */
    public double[] outline(int pieces) {
        DoubleStream.Builder xy = DoubleStream.builder();
        for (int k = 0; k < points.size(); k++) {
            double[] side = Vectors.minus(point(k + 1), point(k));
            double length = Vectors.norm(side);
            double before = curvature(k);
            double after = curvature(k + 1);
            double bend = before * after <= 0 ? 0 : Math.copySign(Math.min(Math.abs(before), Math.abs(after)), before);
            for (int piece = 0; piece < pieces; piece++) {
                double t = (double) piece / pieces;
                // The height of a circular arc over its chord, in lengths of the chord, free of cancellation.
                double half = bend * length / 2;
                double bulge = 2 * half * t * (1 - t) / (cosine(half * (2 * t - 1)) + cosine(half));
                xy.add(point(k)[0] + t * side[0] + bulge * side[1]).add(point(k)[1] + t * side[1] - bulge * side[0]);
            }
        }
        return xy.build().toArray();
    }

    private static double cosine(double sine) {
        return Math.sqrt(Math.max(1e-12, 1 - sine * sine));
    }

    private double curvature(int k) {
        double[] in = Vectors.minus(point(k), point(k - 1));
        double[] out = Vectors.minus(point(k + 1), point(k));
        return 2
                * (in[0] * out[1] - in[1] * out[0])
                / (Vectors.norm(in) * Vectors.norm(out) * distance(point(k - 1), point(k + 1)));
    }

    private double[] radii() {
        double[] centre = mean(points);
        return points.stream().mapToDouble(point -> distance(point, centre)).toArray();
    }

    private double[] point(int k) {
        return points.get(Math.floorMod(k, points.size()));
    }

    private static double distance(double[] p, double[] q) {
        return Math.hypot(p[0] - q[0], p[1] - q[1]);
    }

    private static double[] mean(List<double[]> points) {
        return Vectors.of(
                2,
                axis -> points.stream()
                        .mapToDouble(point -> point[axis])
                        .average()
                        .orElse(0));
    }
}
