package org.calderon.format.res2dinv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Placements.Point;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.WordLines;
import org.calderon.survey.Words;
import org.calderon.text.Numbers;

/** The lines of a RES3DINV grid along x and y. */
record SurveyGrid(double[] x, double[] y) {
    private static final int MOST_LINES = 10_000;

    /** Their numbers, then either two spacings or, after a caption each, their places. */
    static SurveyGrid read(WordLines lines) {
        int columns = lines.integer("the size of the grid along x", 1, MOST_LINES);
        int rows = lines.integer("the size of the grid along y", 1, MOST_LINES);
        if (lines.peek("the spacing").isNumber(0)) {
            double dx = lines.next("the spacing along x").number(0, "the spacing along x");
            double dy = lines.next("the spacing along y").number(0, "the spacing along y");
            return new SurveyGrid(Vectors.of(columns, k -> k * dx), Vectors.of(rows, k -> k * dy));
        }
        return new SurveyGrid(
                numbers(lines, columns, "the x of the grid's lines"),
                numbers(lines, rows, "the y of the grid's lines"));
    }

    /** Reads the heights, if they follow, row by row with x changing fastest. Returns what puts an electrode on the ground. */
    UnaryOperator<Point> terrain(WordLines lines, SurveyBuilder survey) {
        if (!lines.hasNext() || !lines.peek("the terrain").text().startsWith("topo")) {
            return point -> point;
        }
        Words caption = lines.next("the caption");
        int flag = lines.integer("the terrain flag", 0, 2);
        if (flag == 0) {
            return point -> point;
        }
        double[] heights = numbers(lines, (long) x.length * y.length, "the heights of the grid");
        if (flag == 2) {
            survey.remark(
                    "The file's x and y are along the ground, and are taken as horizontal, which lengthens steep slopes.");
        }
        IntStream.range(0, heights.length).forEach(k -> survey.terrain(x[k % x.length], y[k / x.length], heights[k]));
        return point -> {
            if (isOutside(point.x(), x) || isOutside(point.y(), y)) {
                throw caption.error(
                        "the electrode at " + Numbers.format(point.x()) + ", " + Numbers.format(point.y())
                                + " is outside the grid, so it has no height",
                        "Count x and y from the grid's first corner");
            }
            double[] section = Vectors.of(
                    y.length,
                    row -> GroundLine.interpolate(
                            x, Arrays.copyOfRange(heights, row * x.length, (row + 1) * x.length), point.x()));
            return new Point(point.x(), point.y(), GroundLine.interpolate(y, section, point.y()));
        };
    }

    private static boolean isOutside(double at, double[] lines) {
        return at < lines[0] - 1e-3 || at > lines[lines.length - 1] + 1e-3;
    }

    /** So many numbers, over any lines, below any captions. */
    private static double[] numbers(WordLines lines, long count, String name) {
        while (!lines.peek(name).isNumber(0)) {
            lines.next(name);
        }
        List<Double> values = new ArrayList<>();
        while (values.size() < count) {
            Words line = lines.next(name);
            IntStream.range(0, line.size()).forEach(k -> values.add(line.number(k, name)));
            if (values.size() > count) {
                throw line.error(
                        "there are more than " + count + " values for " + name, "Correct the size of the grid");
            }
        }
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
