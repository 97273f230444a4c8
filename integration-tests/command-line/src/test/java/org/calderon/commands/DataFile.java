package org.calderon.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A simulated data file as lines of cells, to be spoilt as a measurement may be. */
record DataFile(List<String> lines, int first, int count, int column, String separator) {
    interface Change {
        double of(int reading, double value);
    }

    /** Reads a table with the readings in its last column, or a unified survey, of which the resistances are kept. */
    static DataFile read(Path file) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        if (file.toString().endsWith(".ohm")) {
            int header = IntStream.range(0, lines.size())
                    .filter(k -> lines.get(k).startsWith("# a b m n r"))
                    .findFirst()
                    .orElseThrow();
            return new DataFile(lines, header + 1, Integer.parseInt(lines.get(header - 1)), 4, "\t");
        }
        int first = (int) lines.stream().filter(line -> line.startsWith("#")).count() + 1;
        return new DataFile(lines, first, lines.size() - first, lines.get(first).split(",", -1).length - 1, ",");
    }

    double[] values() {
        return IntStream.range(0, count)
                .mapToDouble(i -> Double.parseDouble(cells(first + i)[column]))
                .toArray();
    }

    /** The cell of a reading in some column. */
    double cell(int reading, int other) {
        return Double.parseDouble(cells(first + reading)[other]);
    }

    void change(Change change) {
        change(column, change);
    }

    void change(int other, Change change) {
        double[] changed = IntStream.range(0, count)
                .mapToDouble(i -> change.of(i, cell(i, other)))
                .toArray();
        for (int i = 0; i < count; i++) {
            set(first + i, other, changed[i]);
        }
    }

    /** Moves a survey's electrodes along the line. */
    void moveElectrodes(DoubleUnaryOperator move) {
        for (int line = lines.indexOf("# x y z") + 1; line < first - 2; line++) {
            set(line, 0, move.applyAsDouble(Double.parseDouble(cells(line)[0])));
        }
    }

    /** States the planned positions of the sensors in place of the true ones. */
    void regularise() {
        if (separator.equals("\t")) {
            moveElectrodes(Math::rint);
        } else if (lines.get(first - 1).contains("receiver")) {
            change(2, (i, x) -> Math.rint(8 * x) / 8);
            change(3, (i, y) -> Math.rint(8 * y) / 8);
        }
        lines.replaceAll(line -> line.startsWith("# electrodes.angles") ? "# electrodes.first = 90" : line);
    }

    Path write(Path file) throws IOException {
        return Files.write(file, lines);
    }

    private String[] cells(int line) {
        return lines.get(line).split(separator, -1);
    }

    private void set(int line, int cell, double value) {
        String[] cells = cells(line);
        cells[cell] = value == Math.rint(value) ? Long.toString((long) value) : Double.toString(value);
        lines.set(line, String.join(separator, cells));
    }
}
