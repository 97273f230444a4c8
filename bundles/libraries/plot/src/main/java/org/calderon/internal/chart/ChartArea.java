package org.calderon.internal.chart;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The box between two axes, which turns values into places and shapes on a page whose y runs downwards. Points that an
 * axis cannot show are left out.
 */
public record ChartArea(Rectangle2D box, Axis across, Axis up) {
    /** The side of the squares that get one dot each. */
    private static final int DOT_SQUARE = 2;

    /** A round value of an axis, at its x or y on the page. */
    public record Tick(double place, String label) {}

    public double x(double value) {
        return box.getMinX() + box.getWidth() * across.scale().fraction(value);
    }

    public double y(double value) {
        return box.getMaxY() - box.getHeight() * up.scale().fraction(value);
    }

    public List<Tick> ticksAcross(int limit) {
        return across.ticks(limit).stream()
                .map(tick -> new Tick(x(tick.value()), tick.label()))
                .toList();
    }

    public List<Tick> ticksUp(int limit) {
        return up.ticks(limit).stream()
                .map(tick -> new Tick(y(tick.value()), tick.label()))
                .toList();
    }

    /**
     * Joins the points in order, with a gap where one is left out.
     *
     * @param stretches a line of more points is drawn as its least and greatest value in each of so many stretches, which
     *     keeps every spike
     */
    public Path2D line(double[] xs, double[] ys, int stretches) {
        Path2D path = new Path2D.Double();
        boolean joined = false;
        int stretch = (xs.length + stretches - 1) / stretches;
        for (int first = 0; first < xs.length; first += stretch) {
            for (int i : extremes(ys, first, Math.min(xs.length, first + stretch))) {
                boolean shown = shows(xs[i], ys[i]);
                if (shown && joined) {
                    path.lineTo(x(xs[i]), y(ys[i]));
                } else if (shown) {
                    path.moveTo(x(xs[i]), y(ys[i]));
                }
                joined = shown;
            }
        }
        return path;
    }

    /** Where to mark the points, however many: one dot stands for all that fall in the same small square. */
    public List<Point2D> dots(double[] xs, double[] ys) {
        List<Point2D> dots = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int i = 0; i < xs.length; i++) {
            if (shows(xs[i], ys[i])) {
                double x = x(xs[i]);
                double y = y(ys[i]);
                int square = (int) y / DOT_SQUARE * (int) box.getMaxX() + (int) x / DOT_SQUARE;
                if (!taken.get(square)) {
                    taken.set(square);
                    dots.add(new Point2D.Double(x, y));
                }
            }
        }
        return dots;
    }

    /** The indices of the least and the greatest value of a stretch, in rising order; only one if they are the same. */
    private static int[] extremes(double[] values, int from, int to) {
        int low = from;
        int high = from;
        for (int i = from; i < to; i++) {
            low = values[i] < values[low] || Double.isNaN(values[low]) ? i : low;
            high = values[i] > values[high] || Double.isNaN(values[high]) ? i : high;
        }
        return low == high ? new int[] {low} : new int[] {Math.min(low, high), Math.max(low, high)};
    }

    private boolean shows(double x, double y) {
        return across.shows(x) && up.shows(y);
    }
}
