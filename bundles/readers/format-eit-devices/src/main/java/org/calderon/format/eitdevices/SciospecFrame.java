package org.calderon.format.eitdevices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.calderon.api.Limit;
import org.calderon.linalg.Vectors;
import org.calderon.text.Numbers;
import org.calderon.text.TextFile;
import org.calderon.text.Titles;

/** The lines of a Sciospec file. Headers have grown from 9 lines to 18, but the settings always follow the date in one order. */
final class SciospecFrame {
    private static final Pattern DATE = Pattern.compile("\\W*+\\d{4}[.,]\\d\\d.*\\d\\d:\\d\\d.*");
    private static final Pattern WORD = Pattern.compile("[^\\h;]+");

    // How many lines after the date each setting stands.
    private static final int LOWEST = 1;
    private static final int HIGHEST = 2;
    private static final int LOGARITHMIC = 3;
    private static final int FREQUENCIES = 4;
    private static final int AMPLITUDE = 5;
    private static final int RATE = 6;
    private static final int MODE = 10;

    /** The real and the imaginary voltage of each channel in turn. Electrodes count from 1. */
    record Injection(int source, int sink, double[] voltages) {}

    private record Line(int number, String text) {}

    private final TextFile file;
    private final List<Line> lines;
    private final int date;
    private final int header;

    SciospecFrame(TextFile file) {
        this.file = file;
        this.lines = lines(file.text());
        this.date = date(lines)
                .orElseThrow(() -> file.error(
                        0,
                        "the header has no date in its third or fourth line",
                        "Name a .eit file as it was recorded"));
        this.header = whole(0, 0, date + RATE + 1, lines.size() - 1, "the length of the header");
    }

    static boolean hasHeader(String head) {
        List<Line> lines = lines(head);
        return date(lines).isPresent() && lines.get(0).text().strip().matches("9|[1-3]\\d");
    }

    double[] frequencies() {
        double lowest = positive(LOWEST, "the lowest frequency");
        double highest = positive(HIGHEST, "the highest frequency");
        boolean logarithmic = whole(date + LOGARITHMIC, 0, 0, 1, "the flag for a logarithmic sweep") == 1;
        int count = whole(date + FREQUENCIES, 0, 1, lines.size(), "the number of frequencies");
        return Vectors.of(count, k -> {
            double share = k / Math.max(1.0, count - 1);
            return logarithmic ? lowest * Math.pow(highest / lowest, share) : lowest + share * (highest - lowest);
        });
    }

    /** In A. */
    double current() {
        return positive(AMPLITUDE, "the current");
    }

    OptionalDouble frameRate() {
        return Arrays.stream(numbers(date + RATE)).filter(rate -> rate > 0).findFirst();
    }

    /** Mode 1 is single-ended. Modes 2, 3 and 4 read each channel against the next, the third and the fifth. */
    OptionalInt differentialStep() {
        int mode = date + MODE < header ? whole(date + MODE, 0, 1, 4, "the mode of measurement") : 1;
        return mode == 1 ? OptionalInt.empty() : OptionalInt.of(2 * mode - 3);
    }

    List<Injection> injections(double frequency) {
        List<Double> sweep = Arrays.stream(frequencies()).boxed().toList();
        int block = 1 + sweep.size();
        if ((lines.size() - header) % block != 0) {
            throw file.error(
                    lines.get(lines.size() - 1).number(), "the file ends inside an injection", "Copy it again");
        }
        List<Injection> injections = new ArrayList<>();
        for (int at = header; at < lines.size(); at += block) {
            int most = Limit.EIT_ELECTRODES.most();
            int row = at + 1 + sweep.indexOf(frequency);
            Injection next =
                    new Injection(whole(at, 0, 1, most, "the source"), whole(at, 1, 1, most, "the sink"), numbers(row));
            int width = (injections.isEmpty() ? next : injections.get(0)).voltages().length;
            if (next.source() == next.sink() || next.voltages().length != width || width % 2 != 0) {
                throw file.error(
                        lines.get(row).number(),
                        "this is not two numbers for each channel, below two different electrodes",
                        "Copy the file again; it may be cut short");
            }
            injections.add(next);
        }
        return injections;
    }

    private double positive(int afterDate, String name) {
        return Arrays.stream(numbers(date + afterDate))
                .filter(value -> value > 0)
                .findFirst()
                .orElseThrow(() ->
                        file.error(lines.get(date + afterDate).number(), name + " is not positive", "Correct it"));
    }

    private int whole(int line, int index, int least, int most, String name) {
        double[] numbers = numbers(line);
        if (index >= numbers.length
                || numbers[index] != Math.rint(numbers[index])
                || numbers[index] < least
                || numbers[index] > most) {
            throw file.error(
                    lines.get(line).number(),
                    name + " is not a whole number from " + least + " to " + most,
                    "Correct it, or copy the file again");
        }
        return (int) numbers[index];
    }

    private double[] numbers(int line) {
        return WORD.matcher(lines.get(line).text())
                .results()
                .mapToDouble(word -> Numbers.parseEitherMark(word.group())
                        .orElseThrow(() -> file.error(
                                lines.get(line).number(),
                                "a value here is not a number",
                                "Correct it, or copy the file again")))
                .toArray();
    }

    private static OptionalInt date(List<Line> lines) {
        return IntStream.of(2, 3)
                .filter(k -> k + RATE < lines.size()
                        && DATE.matcher(lines.get(k).text()).matches())
                .findFirst();
    }

    private static List<Line> lines(String text) {
        List<String> all = text.lines().toList();
        return IntStream.range(Titles.lines(all.stream()), all.size())
                .mapToObj(i -> new Line(i + 1, all.get(i)))
                .filter(line -> !line.text().isBlank())
                .toList();
    }
}
