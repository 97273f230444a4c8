package org.calderon.format.eitcsv;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.api.Limit;
import org.calderon.api.Messages;
import org.calderon.eit.Protocol;
import org.calderon.internal.arrays.FrameArrays;
import org.calderon.internal.arrays.ProtocolBuilder;
import org.calderon.linalg.Vectors;
import org.calderon.text.Table;
import org.calderon.text.TextFile;

/** Four-electrode rows: a current enters at the source and leaves at the sink, and U(plus) − U(minus) is read. */
final class PairRows {
    static final List<String> ELECTRODES = List.of("source", "sink", "plus", "minus");

    private static final List<String> LETTERS = List.of("a", "b", "m", "n");
    private static final List<String> COLUMNS = List.of("source|a", "sink|b", "plus|m", "minus|n");
    private static final String CURRENT = Quantity.CURRENT.column();
    private static final String VOLTAGE = Quantity.VOLTAGE.column();
    private static final double NOMINAL_CURRENT = 1e-3;

    private PairRows() {}

    /** A header that lacks a name is claimed too, so that the message can say which. */
    static boolean resembles(List<String> names) {
        return ELECTRODES.stream().filter(names::contains).count() >= 2 || areNamedIn(names);
    }

    /** Surveys of the ground use the same letters, but give a resistance or a resistivity. */
    static boolean areNamedIn(List<String> names) {
        return names.containsAll(ELECTRODES)
                || (names.containsAll(LETTERS)
                        && names.contains(VOLTAGE)
                        && Stream.of("r", "rhoa").noneMatch(names::contains));
    }

    static Table table(TextFile file) {
        return Table.read(
                file, Stream.concat(COLUMNS.stream(), Stream.of(VOLTAGE)).toArray(String[]::new));
    }

    static Map<String, Object> settings(Table table) {
        return table.has(CURRENT) ? Map.of() : Map.of("data.calibrated", false);
    }

    static ProtocolBuilder read(Table table, Preamble preamble, Messages messages) {
        preamble.requireDrive(Protocol.Drive.CURRENT, "four-electrode rows");
        int first = IntStream.range(0, table.rows())
                                .filter(row -> COLUMNS.stream().anyMatch(column -> table.integer(row, column) == 0))
                                .count()
                        > 1
                ? 0
                : 1;
        if (first == 0) {
            messages.note("The file counts its electrodes from 0, so its electrode 0 is electrode 1 here");
        }
        int[][] rows = IntStream.range(0, table.rows())
                .mapToObj(row -> electrodes(table, row, first, preamble.electrodes()))
                .toArray(int[][]::new);
        int count = preamble.electrodes()
                .orElse(Stream.of(rows).flatMapToInt(IntStream::of).max().orElseThrow());
        double perAmpere = table.has(CURRENT) ? Quantity.CURRENT.divisor(table, CURRENT) : 1;
        double[] voltages = voltages(table, VOLTAGE);
        ProtocolBuilder frame = new ProtocolBuilder(table.name(), Protocol.Drive.CURRENT, count);
        for (int row = 0; row < rows.length; row++) {
            double current = table.has(CURRENT) ? table.number(row, CURRENT) / perAmpere : NOMINAL_CURRENT;
            if (current == 0) {
                throw table.error(row, CURRENT, "no current flows", "Give the current, or delete the row");
            }
            frame.add(
                    dipole(count, rows[row][0], rows[row][1], current),
                    dipole(count, rows[row][2], rows[row][3], 1),
                    voltages[row]);
        }
        return frame;
    }

    /** In V. A column without a unit has that of the voltage. */
    static double[] voltages(Table table, String column) {
        double perVolt = Quantity.VOLTAGE.divisor(table, table.unit(column).isEmpty() ? VOLTAGE : column);
        return Vectors.of(table.rows(), row -> table.numberOrNaN(row, column) / perVolt);
    }

    /** The letters may be those of a line on the ground, unless the file describes a body or the readings go round one. */
    static void requireABody(Table table, Preamble preamble, Protocol protocol, double[] frame) {
        int last = protocol.electrodes() - 1;
        boolean closes = IntStream.range(0, protocol.measurements().rows())
                .anyMatch(k -> IntStream.range(0, last / 2)
                        .anyMatch(l -> protocol.measurements().get(k, l)
                                        * protocol.measurements().get(k, last)
                                != 0));
        if (!table.has(ELECTRODES.get(0))
                && preamble.settings().isEmpty()
                && !(closes && FrameArrays.suitsARing(protocol, frame))) {
            throw table.headerError(
                    "the columns a, b, m and n may be those of a tank or of a survey of the ground, and the readings are not those of a ring",
                    "For a survey add --set reader.use=ohmpi; for a body name the columns source, sink, plus and minus");
        }
    }

    /** From 1, where the file counts from {@code first}. */
    private static int[] electrodes(Table table, int row, int first, OptionalInt count) {
        int[] numbers = new int[COLUMNS.size()];
        for (int k = 0; k < numbers.length; k++) {
            String column = COLUMNS.get(k);
            int written = table.integer(row, column);
            int last = count.orElse(Limit.EIT_ELECTRODES.most()) - 1 + first;
            if (written < first || written > last) {
                throw table.error(
                        row,
                        column,
                        "there is no electrode " + written,
                        written < first ? "Number the electrodes from 1" : "Use a number up to " + last);
            }
            numbers[k] = written + 1 - first;
            if (k % 2 == 1 && numbers[k] == numbers[k - 1]) {
                throw table.error(
                        row,
                        ELECTRODES.get(k - 1) + " and " + ELECTRODES.get(k) + " are both electrode " + written,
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
