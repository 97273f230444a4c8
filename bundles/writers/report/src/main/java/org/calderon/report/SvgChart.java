package org.calderon.report;

import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.calderon.internal.chart.Axis;
import org.calderon.internal.chart.ChartArea;

/** Writes the lines, dots or bars of a {@link ChartArea} as SVG. */
final class SvgChart {
    private static final double LEFT = 62;
    private static final double RIGHT = 368;
    private static final double TOP = 10;
    private static final double BOTTOM = 236;

    /** Enough for the width of a chart, and few enough to keep the page small. */
    private static final int STRETCHES = 400;

    private final Html html;
    private final ChartArea area;

    /** Begins a chart, which {@link #end} must finish. */
    SvgChart(Html html, Axis across, Axis up) {
        this.html = html;
        this.area = new ChartArea(new Rectangle2D.Double(LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP), across, up);
        html.add(
                "<figure class='chart'><svg role='img' aria-label='? against ?' viewBox='0 0 384 280'>",
                up.label(),
                across.label());
        for (ChartArea.Tick tick : area.ticksAcross(6)) {
            html.add("<path class='grid' d='M? ?V?'/>", tick.place(), TOP, BOTTOM);
            html.add("<text x='?' y='?'>?</text>", tick.place(), BOTTOM + 16, tick.label());
        }
        for (ChartArea.Tick tick : area.ticksUp(7)) {
            html.add("<path class='grid' d='M? ?H?'/>", LEFT, tick.place(), RIGHT);
            // A long number is squeezed, so that it keeps clear of the name of the axis.
            html.add(tick.label().length() > 6 ? "<text textLength='40' lengthAdjust='spacingAndGlyphs'" : "<text");
            html.add(" class='end' x='?' y='?'>?</text>", LEFT - 5, tick.place() + 4, tick.label());
        }
        html.add("<path class='axis' d='M? ?V?H?'/>", LEFT, TOP, BOTTOM, RIGHT);
        html.add("<text class='label' x='?' y='274'>?</text>", (LEFT + RIGHT) / 2, across.label());
        html.add(
                "<text class='label' transform='translate(11 ?) rotate(-90)'>?</text>", (TOP + BOTTOM) / 2, up.label());
    }

    /** Joins the points in order, in a style of the page's style sheet. */
    SvgChart line(String style, double[] xs, double[] ys) {
        html.add("<path class='?' d='", style);
        double[] point = new double[6];
        for (PathIterator step = area.line(xs, ys, STRETCHES).getPathIterator(null); !step.isDone(); step.next()) {
            String command = step.currentSegment(point) == PathIterator.SEG_MOVETO ? "M? ?" : "L? ?";
            html.add(command, point[0], point[1]);
        }
        html.add("'/>");
        return this;
    }

    SvgChart dots(double[] xs, double[] ys) {
        html.add("<path class='dots' d='");
        area.dots(xs, ys).forEach(dot -> html.add("M? ?h0", dot.getX(), dot.getY()));
        html.add("'/>");
        return this;
    }

    /** A bar from zero between two places. */
    void bar(double from, double to, double height) {
        html.add(
                "<path class='column' d='M? ?V?H?V?z'/>",
                area.x(from),
                area.y(0),
                area.y(height),
                area.x(to),
                area.y(0));
    }

    /** A dashed upright line. */
    void divide(double at) {
        html.add("<path class='guide' d='M? ?V?'/>", area.x(at), TOP, BOTTOM);
    }

    void end(String caption) {
        end(caption, List.of());
    }

    /** Finishes with a key to the lines in the styles {@code s0}, {@code s1} and so on. */
    void end(String caption, List<String> names) {
        html.add("</svg><figcaption>?", caption);
        for (int k = 0; k < names.size(); k++) {
            html.add(" <span class='key s?'>?</span>", k, names.get(k).replace('_', ' '));
        }
        html.add("</figcaption></figure>\n");
    }
}
