package org.calderon.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.calderon.plot.Canvas.Style;

/**
 * Curves over time, which share their axes. A curve breaks at NaN.
 *
 * @param times rising, and two at least
 * @param curves by name, with a value for each time
 */
public record Chart(String heading, String timeLabel, double[] times, Map<String, double[]> curves) {
    /** The room that a chart takes with its text, in points. */
    static final double HEIGHT = 170;

    /** The first colour, then four of Okabe and Ito's, which colour-blind readers can tell apart. */
    private static final int[] COLOURS = {0x1f2430, 0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7};

    private static final double ABOVE = 28;
    private static final double BELOW = 48;

    /** Draws the curves between two places across the page, and returns their box. */
    Rectangle2D paint(Canvas canvas, double left, double right, double top) {
        Rectangle2D box = new Rectangle2D.Double(left, top + ABOVE, right - left, HEIGHT - ABOVE - BELOW);
        Scale time = new Scale(times[0], times[times.length - 1], false);
        Scale values = range();
        canvas.text(canvas.fit(heading, Style.HEADING, right - left), Style.HEADING, left, top + 10, 0);
        canvas.rule(left, box.getMinY(), left, box.getMaxY());
        canvas.rule(left, box.getMaxY(), right, box.getMaxY());
        for (Scale.Tick tick : time.ticks((int) (box.getWidth() / 60))) {
            double x = left + box.getWidth() * time.fraction(tick.value());
            canvas.rule(x, box.getMaxY(), x, box.getMaxY() + 4);
            canvas.text(tick.label(), Style.TICK, x, box.getMaxY() + 14, 0.5);
        }
        canvas.text(timeLabel, Style.AXIS, box.getCenterX(), box.getMaxY() + 32, 0.5);
        for (Scale.Tick tick : values.ticks(5)) {
            double y = box.getMaxY() - box.getHeight() * values.fraction(tick.value());
            canvas.rule(left - 4, y, left, y);
            canvas.text(tick.label(), Style.TICK, left - 8, y, 1);
        }
        double key = right
                - curves.keySet().stream()
                        .mapToDouble(name -> canvas.width(name, Style.TICK) + 40)
                        .sum();
        int number = curves.size() > 1 ? 1 : 0;
        for (Map.Entry<String, double[]> curve : curves.entrySet()) {
            Color colour = new Color(COLOURS[number++ % COLOURS.length]);
            canvas.stroke(path(curve.getValue(), box, time, values), colour, 1.2);
            if (curves.size() > 1) {
                canvas.stroke(new Line2D.Double(key + 16, top + 10, key + 34, top + 10), colour, 2.5);
                canvas.text(curve.getKey(), Style.TICK, key + 40, top + 10, 0);
                key += canvas.width(curve.getKey(), Style.TICK) + 40;
            }
        }
        return box;
    }

    private Path2D path(double[] curve, Rectangle2D box, Scale time, Scale values) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < times.length; i++) {
            if (Double.isFinite(curve[i])) {
                double x = box.getMinX() + box.getWidth() * time.fraction(times[i]);
                double y = box.getMaxY() - box.getHeight() * values.fraction(curve[i]);
                if (i > 0 && Double.isFinite(curve[i - 1])) {
                    path.lineTo(x, y);
                } else {
                    path.moveTo(x, y);
                }
            }
        }
        return path;
    }

    private Scale range() {
        DoubleSummaryStatistics all = curves.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double margin = 0.05 * (all.getMax() - all.getMin());
        double level = all.getCount() == 0 ? 0 : all.getMin();
        return margin > 0
                ? new Scale(all.getMin() - margin, all.getMax() + margin, false)
                : new Scale(level - 1, level + 1, false);
    }
}
