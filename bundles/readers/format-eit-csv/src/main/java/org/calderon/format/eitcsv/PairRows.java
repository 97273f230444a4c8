package org.calderon.format.eitcsv;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.calderon.api.Limit;
import org.calderon.eit.Protocol;
import org.calderon.text.Table;
import org.calderon.text.TextFile;

/** Four-electrode rows: a current enters at the source and leaves at the sink, and U(plus) − U(minus) is read. */
final class PairRows {
    static final List<String> ELECTRODES = List.of("source", "sink", "plus", "minus");

    private static final String CURRENT = Quantity.CURRENT.column();
    private static final String VOLTAGE = Quantity.VOLTAGE.column();

    private PairRows() {}

    /** A header that lacks a name is claimed too, so that the message can say which. */
    static boolean resembles(List<String> names) {
        return ELECTRODES.stream().filter(names::contains).count() >= 2;
    }

    static Table table(TextFile file) {
        return Table.read(
                file,
                Stream.concat(ELECTRODES.stream(), Stream.of(CURRENT, VOLTAGE)).toArray(String[]::new));
    }

    static FrameBuilder read(Table table, Preamble preamble) {
        preamble.requireDrive(Protocol.Drive.CURRENT, "four-electrode rows");
        int[][] rows = new int[table.rows()][];
        int highest = 0;
        for (int row = 0; row < rows.length; row++) {
            rows[row] = electrodes(table, row, preamble.electrodes());
            highest = Math.max(highest, Arrays.stream(rows[row]).max().orElseThrow());
        }
        int count = preamble.electrodes().orElse(highest);
        double perAmpere = Quantity.CURRENT.divisor(table, CURRENT);
        double perVolt = Quantity.VOLTAGE.divisor(table, VOLTAGE);
        FrameBuilder frame = new FrameBuilder(table.name(), Protocol.Drive.CURRENT, count);
        for (int row = 0; row < rows.length; row++) {
            double current = table.number(row, CURRENT) / perAmpere;
            if (current == 0) {
                throw table.error(row, CURRENT, "no current flows", "Give the current, or delete the row");
            }
            frame.add(
                    dipole(count, rows[row][0], rows[row][1], current),
                    dipole(count, rows[row][2], rows[row][3], 1),
                    table.numberOrNaN(row, VOLTAGE) / perVolt);
        }
        return frame;
    }

    private static int[] electrodes(Table table, int row, OptionalInt count) {
        int[] numbers = new int[ELECTRODES.size()];
        for (int k = 0; k < numbers.length; k++) {
            String column = ELECTRODES.get(k);
            numbers[k] = table.integer(row, column);
            String absent = "there is no electrode " + numbers[k];
            if (numbers[k] < 1) {
                throw table.error(row, column, absent, "Number the electrodes from 1");
            }
            int limit = count.orElse(Limit.EIT_ELECTRODES.most());
            if (numbers[k] > limit) {
                throw table.error(row, column, absent, "Use a number up to " + limit);
            }
            if (k % 2 == 1 && numbers[k] == numbers[k - 1]) {
                throw table.error(
                        row,
                        ELECTRODES.get(k - 1) + " and " + column + " are both electrode " + numbers[k],
                        "Name two different electrodes");
            }
        }
        return numbers;
    }

    private static double[] dipole(int count, int positive, int negative, double strength) {
        double[] pattern = new double[count];
        pattern[positive - 1] = strength;
        pattern[negative - 1] = -strength;
        return pattern;
    }
}
