package org.calderon.report;

import java.util.BitSet;
import java.util.List;
import org.calderon.plot.Scale;

/** Lines, dots or bars between two axes, as SVG. Points that an axis cannot show are left out. */
final class SvgChart {
    private static final double LEFT = 62;
    private static final double RIGHT = 368;
    private static final double TOP = 10;
    private static final double BOTTOM = 236;

    /** A longer line is drawn as its least and greatest value in each of this many stretches. */
    private static final int STRETCHES = 400;

    private final Html html;
    private final Scale across;
    private final Scale up;

    /** An axis. One that is {@code counted} has ticks at whole numbers only. */
    record Axis(String label, Scale scale, boolean counted) {
        /** Spans the finite values, in logarithms if that is wanted and they are positive and spread widely. */
        static Axis over(String label, boolean logarithmic, double[]... series) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (double[] values : series) {
                for (double value : values) {
                    if (Double.isFinite(4 * value)) {
                        min = Math.min(min, value);
                        max = Math.max(max, value);
                    }
                }
            }
            if (logarithmic && min > 0 && max > 10 * min && Double.isFinite(max / min)) {
                double margin = Math.pow(max / min, 0.04);
                return new Axis(label, new Scale(min / margin, max * margin, true), false);
            }
            double size = Math.max(Math.abs(min), Math.abs(max));
            if (min > max || size < 1e-300) {
                return new Axis(label, new Scale(-1, 1, false), false);
            }
            double margin = max - min > 1e-6 * size ? 0.04 * (max - min) : 0.1 * size;
            return new Axis(label, new Scale(min - margin, max + margin, false), false);
        }

        static Axis counting(String label, int count) {
            return new Axis(label, new Scale(0.5, Math.max(1, count) + 0.5, false), true);
        }

        private List<Scale.Tick> ticks(int limit) {
            return scale.ticks(limit).stream()
                    .filter(tick -> !counted || tick.value() == Math.rint(tick.value()))
                    .map(tick -> counted ? new Scale.Tick(tick.value(), Long.toString((long) tick.value())) : tick)
                    .toList();
        }
    }

    /** Begins a chart, which {@link #end} must finish. */
    SvgChart(Html html, Axis across, Axis up) {
        this.html = html;
        this.across = across.scale();
        this.up = up.scale();
        html.add(
                "<figure class='chart'><svg role='img' aria-label='? against ?' viewBox='0 0 384 280'>",
                up.label(),
                across.label());
        for (Scale.Tick tick : across.ticks(6)) {
            html.add("<path class='grid' d='M? ?V?'/>", x(tick.value()), TOP, BOTTOM);
            html.add("<text x='?' y='?'>?</text>", x(tick.value()), BOTTOM + 16, tick.label());
        }
        for (Scale.Tick tick : up.ticks(7)) {
            html.add("<path class='grid' d='M? ?H?'/>", LEFT, y(tick.value()), RIGHT);
            // A long number is squeezed, so that it keeps clear of the name of the axis.
            html.add(tick.label().length() > 6 ? "<text textLength='40' lengthAdjust='spacingAndGlyphs'" : "<text");
            html.add(" class='end' x='?' y='?'>?</text>", LEFT - 5, y(tick.value()) + 4, tick.label());
        }
        html.add("<path class='axis' d='M? ?V?H?'/>", LEFT, TOP, BOTTOM, RIGHT);
        html.add("<text class='label' x='?' y='274'>?</text>", (LEFT + RIGHT) / 2, across.label());
        html.add(
                "<text class='label' transform='translate(11 ?) rotate(-90)'>?</text>", (TOP + BOTTOM) / 2, up.label());
    }

    /** Joins the points in order, in a style of the page's style sheet. */
    SvgChart line(String style, double[] xs, double[] ys) {
        html.add("<path class='?' d='", style);
        String command = "M? ?";
        int stretch = (xs.length + STRETCHES - 1) / STRETCHES;
        for (int first = 0; first < xs.length; first += stretch) {
            int low = first;
            int high = first;
            for (int i = first; i < Math.min(xs.length, first + stretch); i++) {
                low = ys[i] < ys[low] || Double.isNaN(ys[low]) ? i : low;
                high = ys[i] > ys[high] || Double.isNaN(ys[high]) ? i : high;
            }
            for (int i : low == high ? new int[] {low} : new int[] {Math.min(low, high), Math.max(low, high)}) {
                boolean shown = shown(xs[i], ys[i]);
                if (shown) {
                    html.add(command, x(xs[i]), y(ys[i]));
                }
                command = shown ? "L? ?" : "M? ?";
            }
        }
        html.add("'/>");
        return this;
    }

    /** Marks every point, however many, with one dot for all that fall in the same square of two pixels. */
    SvgChart dots(double[] xs, double[] ys) {
        BitSet taken = new BitSet();
        html.add("<path class='dots' d='");
        for (int i = 0; i < xs.length; i++) {
            if (shown(xs[i], ys[i])) {
                double x = x(xs[i]);
                double y = y(ys[i]);
                int square = Math.floorDiv((int) y, 2) * (int) RIGHT + Math.floorDiv((int) x, 2);
                if (!taken.get(square)) {
                    taken.set(square);
                    html.add("M? ?h0", x, y);
                }
            }
        }
        html.add("'/>");
        return this;
    }

    /** A bar from zero between two places. */
    void bar(double from, double to, double height) {
        html.add("<path class='column' d='M? ?V?H?V?z'/>", x(from), y(0), y(height), x(to), y(0));
    }

    /** A dashed upright line. */
    void divide(double at) {
        html.add("<path class='guide' d='M? ?V?'/>", x(at), TOP, BOTTOM);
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

    private boolean shown(double x, double y) {
        return x >= across.min() && x <= across.max() && y >= up.min() && y <= up.max();
    }

    private double x(double value) {
        return LEFT + (RIGHT - LEFT) * across.fraction(value);
    }

    private double y(double value) {
        return BOTTOM - (BOTTOM - TOP) * up.fraction(value);
    }
}
