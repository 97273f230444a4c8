package org.calderon.format.eitcsv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.calderon.api.Messages;
import org.calderon.eit.Protocol;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.text.Numbers;
import org.calderon.text.Table;

/** Sorts the readings of a table into frames, by its column {@code frame} or by whichever tells repeated readings apart. */
final class Frames {
    private static final String FRAME = "frame";
    private static final String TIME = "time|t|timestamp|date|datetime";

    /** A frame may hold the same reading more than once. */
    private record Key(int excitation, int measurement, int repeat) {}

    private final Table table;
    private final Protocol all;
    private final int[] readings;

    /** For each frame, the reading of the table that stands for each key. */
    private final List<Map<Key, Integer>> frames = new ArrayList<>();

    private final Set<Key> keys = new LinkedHashSet<>();

    private Frames(Table table, Protocol all, IntPredicate rows) {
        this.table = table;
        this.all = all;
        this.readings = IntStream.range(0, all.readings())
                .filter(i -> rows.test(row(i)))
                .toArray();
    }

    /**
     * A reading that a frame lacks is missing there.
     *
     * @param all has equally many readings for each row of the table
     * @param rows those that are wanted
     */
    static Frames of(Table table, Protocol all, IntPredicate rows, Messages messages) {
        Frames sorted = new Frames(table, all, rows);
        sorted.sort(sorted.numbers(messages));
        return sorted;
    }

    Protocol protocol() {
        return new Protocol(
                all.drive(),
                all.excitations(),
                all.measurements(),
                keys.stream().mapToInt(Key::excitation).toArray(),
                keys.stream().mapToInt(Key::measurement).toArray());
    }

    /** A row for each frame, from a value for each reading of the table. */
    DenseMatrix of(double[] values) {
        return new DenseMatrix(
                frames.size(),
                keys.size(),
                frames.stream()
                        .flatMapToDouble(frame ->
                                keys.stream().map(frame::get).mapToDouble(i -> i == null ? Double.NaN : values[i]))
                        .toArray());
    }

    /** Frames a second, if a column of times states its unit. */
    OptionalDouble rate() {
        double perSecond = frames.size() > 1 && table.has(TIME)
                ? Map.of("s", 1.0, "ms", 1e3).getOrDefault(table.unit(TIME).toLowerCase(Locale.ROOT), 0.0)
                : 0;
        if (perSecond == 0) {
            return OptionalDouble.empty();
        }
        double[] starts = frames.stream()
                .mapToDouble(frame -> table.number(row(Collections.min(frame.values())), TIME))
                .toArray();
        double step = Vectors.median(Vectors.of(starts.length - 1, k -> starts[k + 1] - starts[k]));
        return step > 0 ? OptionalDouble.of(perSecond / step) : OptionalDouble.empty();
    }

    /** A number for each reading, whose order is that of the frames. */
    private double[] numbers(Messages messages) {
        if (table.has(FRAME)) {
            return Vectors.of(readings.length, k -> table.number(row(readings[k]), FRAME));
        }
        double[] none = new double[readings.length];
        int[] repeats = repeats(none);
        long distinct = IntStream.of(repeats).filter(repeat -> repeat == 1).count();
        if (2L * readings.length < 3 * distinct) {
            return none;
        }
        // The table counts a column as read once it is looked at, so those that are passed over are named here.
        List<String> others = table.unread().stream()
                .sorted(Comparator.comparing(name -> !name.matches(TIME)))
                .distinct()
                .toList();
        for (String column : others) {
            double[] numbers = ranks(column);
            boolean blocks = Arrays.stream(numbers).distinct().count() <= 2.0 * readings.length / (double) distinct
                    && IntStream.of(repeats(numbers)).allMatch(repeat -> repeat == 1);
            if (blocks || column.matches(TIME)) {
                messages.note(
                        "The column " + column + " tells repeated readings apart, so they are frames of a recording");
                return blocks ? numbers : IntStream.of(repeats).asDoubleStream().toArray();
            }
            messages.note("The column " + column + " is not used");
        }
        messages.note("Readings are repeated, and all count as one frame; a column frame would separate them");
        return none;
    }

    /** A column's numbers, or else the order in which its texts first appear. */
    private double[] ranks(String column) {
        List<String> cells =
                IntStream.of(readings).mapToObj(i -> table.text(row(i), column)).toList();
        double[] numbers = cells.stream()
                .mapToDouble(cell -> Numbers.parseEitherMark(cell).orElse(Double.NaN))
                .toArray();
        Map<String, Integer> seen = new HashMap<>();
        return Vectors.allFinite(numbers)
                ? numbers
                : cells.stream()
                        .mapToDouble(cell -> seen.computeIfAbsent(cell, first -> seen.size()))
                        .toArray();
    }

    /** How often each reading has come in its frame, itself included. */
    private int[] repeats(double[] numbers) {
        Map<List<Number>, Integer> seen = new HashMap<>();
        return IntStream.range(0, readings.length)
                .map(k -> seen.merge(
                        List.of(numbers[k], all.excitationOf()[readings[k]], all.measurementOf()[readings[k]]),
                        1,
                        Integer::sum))
                .toArray();
    }

    private void sort(double[] numbers) {
        int[] repeats = repeats(numbers);
        Map<Double, Map<Key, Integer>> byNumber = new TreeMap<>();
        for (int k = 0; k < readings.length; k++) {
            Key key = new Key(all.excitationOf()[readings[k]], all.measurementOf()[readings[k]], repeats[k]);
            byNumber.computeIfAbsent(numbers[k], unknown -> new HashMap<>()).put(key, readings[k]);
            keys.add(key);
        }
        frames.addAll(byNumber.values());
        if ((long) frames.size() * keys.size() > 4L * readings.length
                || keys.size() > 1.5 * frames.stream().mapToInt(Map::size).max().orElse(0)) {
            throw table.headerError(
                    "the frames do not repeat the same readings",
                    "Give every frame the same electrodes and nominal currents, or remove the column frame");
        }
    }

    private int row(int reading) {
        return reading / (all.readings() / table.rows());
    }
}
