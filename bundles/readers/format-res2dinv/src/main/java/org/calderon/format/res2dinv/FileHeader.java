package org.calderon.format.res2dinv;

import java.util.List;
import org.calderon.survey.Placements.Point;
import org.calderon.survey.Survey.Column;
import org.calderon.survey.WordLines;
import org.calderon.survey.Words;
import org.calderon.text.Numbers;
import org.calderon.text.Titles;

/** All that stands between the title and the readings. Its optional parts are known by a word of their captions. */
final class FileHeader {
    /** The part of the unit spacing within which an electrode is moved to its regular place. */
    private static final double ROUNDING = 0.03;

    private static final int MOST_SETS = 1000;

    private final WordLines lines;
    private final double spacing;
    private final ArrayType arrayType;
    private final double width;
    private final Words count;
    private final int kindOfX;
    private final boolean hasIp;
    private final Column ipColumn;
    private int sets = 1;
    private boolean resistances;
    private boolean hasErrors;
    private boolean exactFactors;
    private boolean horizontalFactors;
    private Point remoteB = Point.REMOTE;
    private Point remoteN = Point.REMOTE;
    private double origin = Double.NaN;

    FileHeader(WordLines lines) {
        this.lines = lines;
        Words first = lines.next("the unit spacing");
        spacing = first.numbers() == 2
                ? Numbers.parse(first.words().get(0) + "." + first.words().get(1))
                        .orElse(0)
                : first.number(0, "the unit spacing");
        arrayType = ArrayType.of(lines.next("the array code"));
        resistances = arrayType == ArrayType.BOREHOLE_RESISTANCES;
        if (arrayType.isGeneral()) {
            lines.integer("the sub-array code", 0, 99);
        }
        width = arrayType.hasWidth()
                ? lines.next("the distance of the two lines").number(0, "the distance of the two lines")
                : 0;
        readCaptions();
        count = lines.next("the number of readings");
        kindOfX = lines.integer("the kind of x", 0, 2);
        hasIp = lines.integer("the IP flag", 0, 99) != 0;
        ipColumn = hasIp ? IpDescription.read(lines) : Column.IP;
        readCaptions();
        if (sets > 1 && (hasIp || hasErrors)) {
            throw count.error(
                    "the file has several times together with IP or errors, which is not read",
                    "Export each time as a file of its own");
        }
    }

    /** The title may be empty, follow empty lines, or go on over a few more. */
    static int titleLines(String text) {
        List<String> start = text.lines().limit(10).toList();
        int blanks = (int) start.stream().takeWhile(String::isBlank).count();
        boolean untitled =
                blanks > 0 && blanks < start.size() && start.get(blanks).matches("[\\d.,;\\s]+");
        return untitled ? blanks : blanks + 1 + Titles.lines(text.lines().skip(blanks + 1L));
    }

    ArrayType arrayType() {
        return arrayType;
    }

    /** The length of an equatorial array's dipoles, the offset of a current electrode, and 0 for other arrays. */
    double width() {
        return width;
    }

    Words count() {
        return count;
    }

    boolean midpoints() {
        return kindOfX != 0;
    }

    /** Whether the rows of a general array give x along the ground. */
    boolean alongGround() {
        return arrayType.isGeneral() && kindOfX == 2;
    }

    boolean hasIp() {
        return hasIp;
    }

    Column ipColumn() {
        return ipColumn;
    }

    /** How many times the survey was measured, each with a value in every row. */
    int sets() {
        return sets;
    }

    double spacing() {
        return spacing;
    }

    boolean hasErrors() {
        return hasErrors;
    }

    boolean resistances() {
        return resistances;
    }

    /** Whether the apparent resistivities allow for the positions of the remote electrodes. */
    boolean exactFactors() {
        return exactFactors;
    }

    /** Whether the geometric factors take their distances from x alone. */
    boolean factorsIgnoreHeights() {
        return horizontalFactors || alongGround();
    }

    Point remoteB() {
        return remoteB;
    }

    Point remoteN() {
        return remoteN;
    }

    /**
     * Undoes the rounding of an indexed row, in which n may be 1.33 for 4/3 and which would split one electrode into
     * several. The regular places are whole unit spacings from the first electrode that is asked for.
     */
    double snapped(double x, double a) {
        if (Double.isNaN(origin)) {
            origin = x;
        }
        double regular = origin + Math.rint((x - origin) / spacing) * spacing;
        return Math.abs(regular - x) <= Math.min(ROUNDING * Math.max(a, spacing), 0.2 * spacing) ? regular : x;
    }

    private void readCaptions() {
        while (!lines.peek("the readings").isNumber(0)) {
            Words caption = lines.next("a caption");
            String text = caption.text();
            if (text.contains("number of time")) {
                sets = lines.integer("the number of times", 1, MOST_SETS);
            } else if (text.contains("time unit") || text.contains("interval")) {
                lines.next("its value");
            } else if (text.contains("type of error")) {
                hasErrors = true;
                lines.integer("the type of error", 0, 0);
            } else if (text.contains("type of geometric")) {
                horizontalFactors = lines.integer("the type of geometric factor", 0, 1) == 0;
            } else if (text.contains("factor")) {
                exactFactors = text.contains("exact");
            } else if (text.contains("remote") && text.contains("c2")) {
                remoteB = position();
            } else if (text.contains("remote") && text.contains("p2")) {
                remoteN = position();
            } else if (arrayType.inBoreholes() && text.contains("electrodes")) {
                lines.block(lines.next("the number of electrodes"), "electrodes");
            } else if (arrayType.inBoreholes() && text.contains("boreholes")) {
                lines.next("the number of boreholes");
            } else if (!text.matches(".*(remote|error|measured data|time sequence).*")) {
                if (!lines.peek("the readings").text().matches("[01]( \\D.*)?")) {
                    throw caption.error(
                            "this line is no part of a RES2DINV header",
                            "Delete it, or write the number that belongs here");
                }
                resistances = lines.integer("the type of measurement", 0, 1) == 1;
            }
        }
    }

    private Point position() {
        Words line = lines.next("the position of a remote electrode");
        return new Point(line.number(0, "x"), line.number(1, "y"), line.number(2, "z"));
    }
}
