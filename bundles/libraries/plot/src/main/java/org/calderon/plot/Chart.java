package org.calderon.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import org.calderon.internal.chart.Axis;
import org.calderon.internal.chart.ChartArea;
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

    /** Draws the curves between two places across the page, and returns where they lie. */
    ChartArea paint(Canvas canvas, double left, double right, double top) {
        Rectangle2D box = new Rectangle2D.Double(left, top + ABOVE, right - left, HEIGHT - ABOVE - BELOW);
        ChartArea area = new ChartArea(
                box,
                new Axis(timeLabel, new Scale(times[0], times[times.length - 1], false), false),
                Axis.over(heading, false, curves.values().toArray(double[][]::new)));
        canvas.text(canvas.fit(heading, Style.HEADING, right - left), Style.HEADING, left, top + 10, 0);
        canvas.rule(left, box.getMinY(), left, box.getMaxY());
        canvas.rule(left, box.getMaxY(), right, box.getMaxY());
        for (ChartArea.Tick tick : area.ticksAcross((int) (box.getWidth() / 60))) {
            canvas.rule(tick.place(), box.getMaxY(), tick.place(), box.getMaxY() + 4);
            canvas.text(tick.label(), Style.TICK, tick.place(), box.getMaxY() + 14, 0.5);
        }
        canvas.text(timeLabel, Style.AXIS, box.getCenterX(), box.getMaxY() + 32, 0.5);
        for (ChartArea.Tick tick : area.ticksUp(5)) {
            canvas.rule(left - 4, tick.place(), left, tick.place());
            canvas.text(tick.label(), Style.TICK, left - 8, tick.place(), 1);
        }
        // Two stretches to a pixel look the same as the whole curve.
        int stretches = (int) Math.ceil(2 * box.getWidth() * canvas.zoom());
        double key = right
                - curves.keySet().stream()
                        .mapToDouble(name -> canvas.width(name, Style.TICK) + 40)
                        .sum();
        int number = curves.size() > 1 ? 1 : 0;
        for (Map.Entry<String, double[]> curve : curves.entrySet()) {
            Color colour = new Color(COLOURS[number++ % COLOURS.length]);
            canvas.stroke(area.line(times, curve.getValue(), stretches), colour, 1.2);
            if (curves.size() > 1) {
                canvas.stroke(new Line2D.Double(key + 16, top + 10, key + 34, top + 10), colour, 2.5);
                canvas.text(curve.getKey(), Style.TICK, key + 40, top + 10, 0);
                key += canvas.width(curve.getKey(), Style.TICK) + 40;
            }
        }
        return area;
    }
}
