package org.calderon.format.res2dinv;

import java.util.List;
import org.calderon.internal.linalg.KnotInterval;
import org.calderon.survey.Placements.Point;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.Words;
import org.calderon.text.Numbers;

/** A line of straight pieces over the ground, level beyond its ends. */
final class GroundLine {
    private final double[] along;
    private final double[] x;
    private final double[] z;

    /**
     * Joins points in rising order of their x, which is a distance along the ground if {@code alongGround}. Both
     * distances agree at the first point. An error is reported at the line {@code place}.
     */
    GroundLine(List<Point> points, boolean alongGround, Words place) {
        along = points.stream().mapToDouble(Point::x).toArray();
        x = along.clone();
        z = points.stream().mapToDouble(Point::z).toArray();
        for (int i = 1; i < x.length; i++) {
            double step = points.get(i).x() - points.get(i - 1).x();
            double rise = z[i] - z[i - 1];
            if (alongGround && Math.abs(rise) >= step) {
                throw place.error(
                        "the ground changes by " + Numbers.format(Math.rint(1e3 * Math.abs(rise)) / 1e3)
                                + " m in height just before "
                                + Numbers.format(points.get(i).x()) + " m, which is no less than the distance along it",
                        "Correct the height there, or write 1 for horizontal distances in place of 2");
            }
            along[i] = along[i - 1] + (alongGround ? step : Math.hypot(step, rise));
            x[i] = x[i - 1] + (alongGround ? Math.sqrt(step * step - rise * rise) : step);
        }
    }

    double horizontal(double distance) {
        double within = Math.max(along[0], Math.min(along[along.length - 1], distance));
        return interpolate(along, x, within) + distance - within;
    }

    double height(double horizontal) {
        return interpolate(x, z, horizontal);
    }

    /** A point's distance along the ground, or its horizontal one. */
    double distance(int point, boolean alongGround) {
        return alongGround ? along[point] : x[point];
    }

    void addTo(SurveyBuilder survey) {
        for (int i = 0; i < x.length; i++) {
            Point point = new Point(x[i], 0, z[i]);
            survey.terrain(point.x(), 0, point.z());
        }
    }

    static double interpolate(double[] knots, double[] values, double at) {
        KnotInterval piece = KnotInterval.around(at, knots);
        return values[piece.left()] + piece.offset() / piece.width() * piece.rise(values);
    }
}
