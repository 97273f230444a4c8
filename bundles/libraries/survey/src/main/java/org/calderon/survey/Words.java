package org.calderon.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.text.Numbers;
import org.calderon.text.TextFile;

/**
 * A line of a survey file, cut into words that count from 0.
 *
 * @param line its number, from 1
 * @param decimalComma whether a comma in a number is its decimal mark
 * @deprecated It is a detail of the shipped survey readers. Use {@code org.calderon.text.Table}, or {@code TextFile}
 *     with {@code Numbers}.
 */
@Deprecated
public record Words(TextFile file, int line, List<String> words, boolean decimalComma) {
    private static final Pattern MISSING = Pattern.compile("(?i)|-|\\*+|[+-]?nan|#?n/?a");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?inf(inity)?");

    /** Cuts a line at each separator outside quotation marks, and keeps empty cells. */
    public static Words cells(TextFile file, int line, String text, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == separator && !quoted)) {
                cells.add(text.substring(start, i)
                        .replace('"', ' ')
                        .replace('\u00a0', ' ')
                        .strip());
                start = i + 1;
            } else if (text.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return new Words(file, line, cells, separator != ',');
    }

    public int size() {
        return words.size();
    }

    public boolean isBlank() {
        return words.stream().allMatch(String::isEmpty);
    }

    /** The words in lower case, with a blank between them. */
    public String text() {
        return String.join(" ", words).toLowerCase(Locale.ROOT);
    }

    public boolean isNumber(int index) {
        return index < size() && Double.isFinite(parse(index).orElse(Double.NaN));
    }

    /** How many numbers the line starts with. */
    public int numbers() {
        int count = 0;
        while (isNumber(count)) {
            count++;
        }
        return count;
    }

    /** A finite number. The name says what it is, such as "the spacing". */
    public double number(int index, String name) {
        double value = measured(index, name);
        if (!Double.isFinite(value)) {
            throw error(name + " is missing", "Write a number there");
        }
        return value;
    }

    /** A number that may be infinite, or NaN where the file says that it is missing. */
    public double measured(int index, String name) {
        if (index >= size()) {
            throw error("the line ends before " + name, "Complete it; the file may be cut short");
        }
        OptionalDouble value = parse(index);
        String word = words.get(index);
        if (Numbers.isAmbiguous(word) && value.isPresent() && hasOtherMark(word)) {
            throw error(
                    name + " is " + word + ", which is ambiguous: its mark may set off decimals or thousands",
                    "Use one decimal mark throughout the file, and no thousands separators");
        } else if (value.isPresent()) {
            return value.getAsDouble();
        } else if (MISSING.matcher(word).matches()) {
            return Double.NaN;
        } else if (INFINITE.matcher(word).matches()) {
            return Double.POSITIVE_INFINITY;
        } else if (Numbers.isGrouped(word)) {
            throw error(name + " is " + word + ", which has thousands separators", "Write it without them");
        }
        throw error(
                name + " is \"" + word.substring(0, Math.min(word.length(), 40)) + "\", which is not a number",
                "Write a number such as -0.25 or 1.5e-3");
    }

    /** A whole number from {@code least} to {@code most}. */
    public int integer(int index, String name, int least, int most) {
        double value = number(index, name);
        if (value != Math.rint(value) || value < least || value > most) {
            throw error(
                    name + " cannot be " + Numbers.format(value), "Write a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    public InputException error(String problem, String fix) {
        return file.error(line, problem, fix);
    }

    private boolean hasOtherMark(String word) {
        String other = word.contains(",") ? "." : ",";
        return IntStream.range(0, size()).anyMatch(k -> words.get(k).contains(other) && isNumber(k));
    }

    private OptionalDouble parse(int index) {
        String word = words.get(index);
        return decimalComma ? Numbers.parseEitherMark(word) : Numbers.parse(word);
    }
}
