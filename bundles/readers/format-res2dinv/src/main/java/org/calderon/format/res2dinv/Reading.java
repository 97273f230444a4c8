package org.calderon.format.res2dinv;

import java.util.List;
import java.util.stream.IntStream;
import org.calderon.survey.Placements.Point;
import org.calderon.survey.Words;

/**
 * A row of data.
 *
 * @param electrodes A, B, M and N as the file places them, with z up
 * @param error in the unit of the value; NaN if there is none
 */
record Reading(List<Point> electrodes, double value, double error) {
    /** After the electrodes come the value, its error, the IP value and its error, as far as the file has them. */
    static Reading of(Words row, Preamble preamble) {
        Layout layout = preamble.layout();
        List<Point> electrodes;
        int next;
        if (layout.isIndexed()) {
            next = layout.hasSeparation() ? 3 : 2;
            double spacing = row.number(1, "the spacing a");
            if (spacing <= 0) {
                throw row.error("the spacing a is not positive", "Correct it; a negative n reverses an array");
            }
            double separation = layout.hasSeparation() ? row.number(2, "the factor n") : 1;
            electrodes = layout.electrodes(row.number(0, "x"), spacing, separation, preamble);
        } else {
            int count = row.integer(0, "the number of electrodes in a reading", 2, 4);
            next = 1 + 2 * count;
            double up = layout.inBoreholes() ? -1 : 1;
            List<Point> given = IntStream.range(0, count)
                    .mapToObj(i -> new Point(row.number(1 + 2 * i, "x"), 0, up * row.number(2 + 2 * i, "z")))
                    .toList();
            electrodes = switch (count) {
                case 2 -> List.of(given.get(0), Point.REMOTE, given.get(1), Point.REMOTE);
                case 3 -> List.of(given.get(0), Point.REMOTE, given.get(1), given.get(2));
                default -> given;
            };
        }
        if (layout.isIndexed() && !preamble.hasIp() && !preamble.hasErrors() && row.numbers() > next + 1) {
            throw row.error(
                    "this row has " + row.numbers() + " numbers, but its array has " + (next + 1),
                    "Check the array code and the IP flag, and write decimals with a point");
        }
        return new Reading(
                electrodes,
                row.measured(next, "the measured value"),
                preamble.hasErrors() ? row.measured(next + 1, "the error") : Double.NaN);
    }
}
