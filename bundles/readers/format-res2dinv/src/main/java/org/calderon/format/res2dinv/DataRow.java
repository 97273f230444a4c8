package org.calderon.format.res2dinv;

import java.util.List;
import java.util.stream.IntStream;
import org.calderon.internal.survey.ReadingTable;
import org.calderon.survey.Placements.Point;
import org.calderon.survey.Words;

/**
 * A row of data.
 *
 * @param electrodes A, B, M and N as the file places them, with z up
 * @param ip NaN if there is none
 * @param error in the unit of the value; NaN if there is none
 */
record DataRow(List<Point> electrodes, double value, double error, double ip) {
    /** After the electrodes come the value, its error, the IP value and its error, as far as the file has them,
     * or else a value for each time. The set counts those from 0.
     */
    static DataRow of(Words row, FileHeader header, int set) {
        ArrayType arrayType = header.arrayType();
        List<Point> electrodes;
        int next;
        if (arrayType.isIndexed()) {
            next = arrayType.hasSeparation() ? 3 : 2;
            double spacing = row.number(1, "the spacing a");
            if (spacing <= 0) {
                throw row.error("the spacing a is not positive", "Correct it; a negative n reverses an array");
            }
            double separation = arrayType.hasSeparation() ? row.number(2, "the factor n") : 1;
            electrodes = arrayType.electrodes(row.number(0, "x"), spacing, separation, header);
        } else {
            int count = row.integer(0, "the number of electrodes in a reading", 2, 4);
            next = 1 + 2 * count;
            double up = arrayType.inBoreholes() ? -1 : 1;
            List<Point> given = IntStream.range(0, count)
                    .mapToObj(i -> new Point(row.number(1 + 2 * i, "x"), 0, up * row.number(2 + 2 * i, "z")))
                    .toList();
            electrodes = withRemote(given);
        }
        if (arrayType.isIndexed() && !header.hasIp() && !header.hasErrors() && row.numbers() > next + header.sets()) {
            throw row.error(
                    "this row has " + row.numbers() + " numbers, but its array has " + (next + header.sets()),
                    "Check the array code and the IP flag, and write decimals with a point");
        }
        return new DataRow(
                electrodes,
                row.measured(next + set, "the measured value"),
                header.hasErrors() ? row.measured(next + 1, "the error") : Double.NaN,
                header.hasIp() ? ReadingTable.lenient(row, next + (header.hasErrors() ? 2 : 1)) : Double.NaN);
    }

    /** A, B, M and N from a row that lists A M, A M N or all four. */
    static List<Point> withRemote(List<Point> given) {
        return switch (given.size()) {
            case 2 -> List.of(given.get(0), Point.REMOTE, given.get(1), Point.REMOTE);
            case 3 -> List.of(given.get(0), Point.REMOTE, given.get(1), given.get(2));
            default -> given;
        };
    }
}
