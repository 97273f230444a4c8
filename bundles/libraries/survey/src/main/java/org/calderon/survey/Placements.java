package org.calderon.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.calderon.internal.linalg.Medians;
import org.calderon.survey.Survey.Electrode;
import org.calderon.text.Numbers;

/**
 * Numbers the electrodes of a file that gives their positions anew in each reading.
 *
 * @deprecated It is a detail of the shipped survey readers. Number the electrodes yourself, and give them to a
 *     {@link SurveyBuilder}.
 */
@Deprecated
public final class Placements {
    /** Instruments write 9999999 or more for an electrode at infinity. */
    private static final double INFINITE = 9_999_999;

    /** An electrode is remote if it is this many times as far from the survey's centre as all but one of the others. */
    private static final double FAR = 10;

    /** A position in metres, rounded to 0.1 mm so that equal places are equal values. */
    public record Point(double x, double y, double z) {
        public static final Point REMOTE = new Point(INFINITE, 0, 0);

        public Point {
            x = rounded(x);
            y = rounded(y);
            z = rounded(z);
        }

        public boolean isRemote() {
            return !(Math.abs(x) < INFINITE && Math.abs(y) < INFINITE && Math.abs(z) < INFINITE);
        }

        public double distance(Point other) {
            return Math.hypot(Math.hypot(x - other.x, y - other.y), z - other.z);
        }

        private static double rounded(double value) {
            return Math.rint(value * 1e4) / 1e4 + 0.0;
        }
    }

    private final List<Point> points = new ArrayList<>();

    /** Adds A, B, M and N of each reading in turn. */
    public void add(Point point) {
        points.add(point);
    }

    /** The distinct positions that are not remote: by x along a line, and otherwise row by row and downwards. */
    public List<Point> distinct() {
        List<Point> distinct =
                points.stream().filter(point -> !point.isRemote()).distinct().toList();
        boolean line = distinct.stream().mapToDouble(Point::x).distinct().count() == distinct.size();
        return distinct.stream()
                .sorted(Comparator.<Point>comparingDouble(point -> line ? 0 : point.y())
                        .thenComparingDouble(Point::x)
                        .thenComparingDouble(point -> -point.z()))
                .toList();
    }

    /** The survey of an instrument, which knows a remote electrode only as a far-off position. */
    public Survey build(SurveyBuilder survey) {
        for (Point far : farOff()) {
            survey.remark("The electrode at x = " + Numbers.format(far.x()) + ", y = " + Numbers.format(far.y())
                    + " is far from all others and is taken as remote; the resistances are as measured.");
            points.replaceAll(point -> point.equals(far) ? Point.REMOTE : point);
        }
        return build(survey, point -> point, point -> false);
    }

    /** The survey, with each electrode moved from the position that the file writes to its true one. */
    public Survey build(SurveyBuilder survey, UnaryOperator<Point> move, Predicate<Point> buried) {
        Map<Point, Integer> indices = new HashMap<>();
        List<Electrode> electrodes = new ArrayList<>();
        List<Point> distinct = distinct();
        survey.requireRoom(distinct.size());
        for (Point written : distinct) {
            indices.put(written, electrodes.size());
            Point at = move.apply(written);
            electrodes.add(
                    new Electrode(Integer.toString(indices.size()), at.x(), at.y(), at.z(), buried.test(written)));
        }
        return survey.build(
                electrodes,
                points.stream()
                        .mapToInt(point -> indices.getOrDefault(point, Survey.REMOTE))
                        .toArray());
    }

    private List<Point> farOff() {
        List<Point> all = new ArrayList<>(distinct());
        if (all.size() < 5) {
            return List.of();
        }
        Point centre = new Point(middle(all, Point::x), middle(all, Point::y), middle(all, Point::z));
        all.sort(Comparator.comparingDouble(centre::distance));
        for (int near = Math.max(4, all.size() - 2); near < all.size(); near++) {
            if (centre.distance(all.get(near)) > FAR * centre.distance(all.get(near - 1))) {
                return all.subList(near, all.size());
            }
        }
        return List.of();
    }

    private static double middle(List<Point> points, ToDoubleFunction<Point> coordinate) {
        return Medians.upper(points.stream().mapToDouble(coordinate).toArray());
    }
}
