package org.calderon.format.res2dinv;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.calderon.survey.Placements;
import org.calderon.survey.Placements.Point;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.WordLines;
import org.calderon.survey.Words;

/** Where the electrodes truly are, given the heights in the rows or a block of terrain after them. */
final class Topography {
    private static final double TOLERANCE = 1e-3;
    private static final String OTHER_BLOCK = "(?!topo).*(fixed|region|water|global|coordinates|boundar).*";

    private final FileHeader header;
    private final List<Point> written;
    private final boolean boreholes;
    private final double top;
    private UnaryOperator<Point> move = point -> point;

    /** Reads the terrain block, if there is one, for electrodes in the order of {@link Placements#distinct}. */
    Topography(FileHeader header, List<Point> written, WordLines lines, SurveyBuilder survey) {
        this.header = header;
        this.written = written;
        Collection<Long> stacked = written.stream()
                .collect(Collectors.groupingBy(Point::x, Collectors.counting()))
                .values();
        boreholes = header.arrayType().inBoreholes() || stacked.stream().anyMatch(count -> count > 2);
        top = Math.max(0, written.stream().mapToDouble(Point::z).max().orElse(0));
        if (written.isEmpty()) {
            return;
        }
        // Any text here is the terrain's caption or a remark on it, unless it opens another block.
        while (lines.hasNext()
                && !lines.peek("the terrain").isNumber(0)
                && !lines.peek("the terrain").text().matches(OTHER_BLOCK)) {
            lines.next("the caption");
        }
        boolean flagged = lines.hasNext() && lines.peek("the terrain").isNumber(0);
        int flag = flagged && !header.arrayType().inBoreholes() ? lines.integer("the terrain flag", 0, 2) : 0;
        if (flag != 0) {
            readTerrain(flag == 2, lines, survey);
        } else if (header.alongGround() && hasHeights() && !boreholes) {
            GroundLine groundLine = new GroundLine(onePerPlace(written), true, header.count());
            move = point -> new Point(groundLine.horizontal(point.x()), 0, point.z());
            survey.remark("The file's x is along the ground and was turned into horizontal distance.");
        }
    }

    Point position(Point point) {
        return move.apply(point);
    }

    /** Electrodes in boreholes are below the surface, except on the highest level. */
    boolean isBuried(Point point) {
        return boreholes
                && point.z() < top
                && (header.arrayType().inBoreholes()
                        || written.stream().anyMatch(other -> other.x() == point.x() && other.z() > point.z()));
    }

    /** The term 1/r of a geometric factor, between positions as the file writes them. */
    double coupling(Point source, Point receiver) {
        if (source.isRemote() || receiver.isRemote()) {
            return 0;
        } else if (boreholes) {
            Point image = new Point(source.x(), source.y(), 2 * top - source.z());
            return (1 / source.distance(receiver) + 1 / image.distance(receiver)) / 2;
        }
        return header.factorsIgnoreHeights()
                ? 1 / Math.hypot(source.x() - receiver.x(), source.y() - receiver.y())
                : 1 / source.distance(receiver);
    }

    private boolean hasHeights() {
        return written.stream().anyMatch(point -> point.z() != written.get(0).z());
    }

    private void readTerrain(boolean listAlongGround, WordLines lines, SurveyBuilder survey) {
        Words count = lines.next("the number of terrain points");
        List<Point> listed = lines.block(count, "terrain points").stream()
                .map(row -> new Point(row.number(0, "x"), 0, row.number(1, "the height of a terrain point")))
                .toList();
        lines.requireEnd(count, "terrain points", 2);
        if (listed.isEmpty()) {
            return;
        }
        boolean numbered = lines.hasNext() && lines.peek("the end").isNumber(0);
        int first = numbered ? lines.integer("the terrain point of the first electrode", 0, listed.size()) : 0;
        List<Point> points = onePerPlace(listed);
        GroundLine groundLine = new GroundLine(points, listAlongGround, count);
        groundLine.addTo(survey);

        int last = points.size() - 1;
        double start = written.stream().mapToDouble(Point::x).min().orElseThrow();
        double end = written.stream().mapToDouble(Point::x).max().orElseThrow();
        // A cable that outruns horizontal terrain points, but just fits the ground between them, lies along the ground.
        double slack = groundLine.distance(last, true) - groundLine.distance(last, false);
        boolean along = listAlongGround
                || header.alongGround()
                || (header.arrayType().isIndexed() && Math.abs(end - groundLine.distance(last, true)) < slack / 2);
        double anchor = first == 0
                ? start
                : groundLine.distance(
                        points.stream()
                                .map(Point::x)
                                .toList()
                                .indexOf(listed.get(first - 1).x()),
                        along);
        boolean outside =
                start < groundLine.distance(0, along) - TOLERANCE || end > groundLine.distance(last, along) + TOLERANCE;
        boolean fits = anchor + end - start <= groundLine.distance(last, along) + TOLERANCE;
        // Programs write 1 whether or not the first electrode is there, so that number alone moves nothing.
        double shift = first > 1 || (outside && fits) ? anchor - start : 0;
        if (Math.abs(shift) > TOLERANCE) {
            survey.remark("The first electrode was moved to terrain point " + first + ", as the file says.");
        }
        if (along) {
            survey.remark("The file's x is along the ground and was turned into horizontal distance.");
        }
        boolean ownHeights = hasHeights() && !(boreholes && top == 0);
        move = point -> {
            double x = along ? groundLine.horizontal(point.x() + shift) : point.x() + shift;
            return new Point(x, point.y(), ownHeights ? point.z() : groundLine.height(x) + (boreholes ? point.z() : 0));
        };
    }

    /** The first point at each x, in rising order. */
    private static List<Point> onePerPlace(List<Point> points) {
        Map<Double, Point> places = new TreeMap<>();
        points.forEach(point -> places.putIfAbsent(point.x(), point));
        return List.copyOf(places.values());
    }
}
