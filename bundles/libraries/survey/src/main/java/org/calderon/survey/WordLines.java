package org.calderon.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.calderon.text.Numbers;
import org.calderon.text.TextFile;

/**
 * Steps through a file of counted blocks. Blanks, tabs, semicolons and commas separate words, except that commas are
 * decimal marks in a file that uses them so throughout. Blank lines and all that follows a {@code #} are skipped, and so are
 * comments that start with a semicolon, {@code !} or {@code //}.
 *
 * @deprecated It is a detail of the shipped survey readers. Use {@code org.calderon.text.TextFile}.
 */
@Deprecated
public final class WordLines {
    private static final Pattern WORD = Pattern.compile("[^\\h;,\"\\x1a]+");
    private static final Pattern WORD_WITH_COMMAS = Pattern.compile("[^\\h;\"\\x1a]+");
    private static final Pattern NUMERIC = Pattern.compile("[\\d\\h;,.eEdD+\"−-]+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d[\\h;]++[−-]?\\d++,\\d|\\d,\\d++[\\h;]++[−-]?\\d");
    private static final Pattern SEPARATING_COMMA = Pattern.compile("\\.|,\\D|,\\d++,");

    private static final Pattern COMMENT = Pattern.compile("\\h*+(?:;++\\h*+\\p{L}|//|!)");

    /** The end of a number that fills its fixed width, so that the next one follows without a blank. */
    private static final Pattern TOUCHING = Pattern.compile("\\d[eEdD][+-]\\d\\d(?=\\d++\\.)|\\d(?=-\\d*+\\.\\d)");

    private static final Pattern COORDINATES = Pattern.compile("(?i)#\\h*+x\\b");
    private static final Pattern CELL_END = Pattern.compile("[\\t;]");

    private final TextFile file;
    private final List<Words> lines = new ArrayList<>();
    private int position;

    /** Starts below the first {@code skipped} lines. */
    public WordLines(TextFile file, int skipped) {
        this.file = file;
        List<String> content =
                file.text().lines().skip(skipped).map(WordLines::uncommented).toList();
        boolean decimalComma = hasDecimalCommas(content);
        for (int i = 0; i < content.size(); i++) {
            checkCells(content.get(i), skipped + i + 1, decimalComma);
            List<String> words = split(content.get(i), decimalComma);
            if (!words.isEmpty()) {
                lines.add(new Words(file, skipped + i + 1, words, decimalComma));
            }
        }
    }

    /** For recognising a format: the words of the first lines that hold any, below the skipped ones. Never throws. */
    public static List<List<String>> start(String head, int skipped) {
        List<String> content =
                head.lines().skip(skipped).map(WordLines::uncommented).toList();
        boolean decimalComma = hasDecimalCommas(content);
        return content.stream()
                .map(line -> split(line, decimalComma))
                .filter(words -> !words.isEmpty())
                .limit(20)
                .toList();
    }

    /** For recognising a format: whether a comment such as {@code # x z} comes before the second line of numbers. */
    public static boolean namesCoordinates(String head) {
        int numeric = 0;
        for (String line : head.lines().toList()) {
            if (COORDINATES.matcher(line).find()) {
                return true;
            } else if (numbers(split(uncommented(line), false)) > 0 && ++numeric == 2) {
                break;
            }
        }
        return false;
    }

    /** For recognising a format: how many numbers the words start with. */
    public static int numbers(List<String> words) {
        return (int) words.stream()
                .takeWhile(word -> Numbers.parseEitherMark(word).isPresent())
                .count();
    }

    public boolean hasNext() {
        return position < lines.size();
    }

    /** The next line, which stays the next. The name says what it should hold. */
    public Words peek(String name) {
        if (!hasNext()) {
            throw file.error(0, "the file ends before " + name, "Copy or export it again; it may be cut short");
        }
        return lines.get(position);
    }

    public Words next(String name) {
        Words next = peek(name);
        position++;
        return next;
    }

    /** The whole number that starts the next line. */
    public int integer(String name, int least, int most) {
        return next(name).integer(0, name, least, most);
    }

    /** The rows that a line announces with its first word. The name is a plural, such as "readings". */
    public List<Words> block(Words count, String name) {
        int size = count.integer(0, "the number of " + name, 0, Integer.MAX_VALUE);
        int left = lines.size() - position;
        if (size > left) {
            throw count.error(
                    size + " " + name + " are announced, but only " + left + " lines follow",
                    "Correct the number, or copy the file again if it is cut short");
        }
        position += size;
        return lines.subList(position - size, position);
    }

    /** Refuses a further row of at least {@code width} numbers after a block, which would otherwise be lost. */
    public void requireEnd(Words count, String name, int width) {
        if (hasNext() && lines.get(position).numbers() >= width) {
            throw lines.get(position)
                    .error(
                            "there are more " + name + " than line " + count.line() + " announces",
                            "Correct that number");
        }
    }

    /** Between tabs or semicolons stands one number, which must not be cut in two at a mark inside it. */
    private void checkCells(String line, int number, boolean decimalComma) {
        List<String> cells = CELL_END.splitAsStream(line)
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (cells.size() < 2 || !NUMERIC.matcher(line).matches()) {
            return;
        }
        for (String cell : cells) {
            if (!cell.contains(" ") && Numbers.isGrouped(cell)) {
                throw file.error(number, "\"" + cell + "\" has thousands separators", "Write it without them");
            }
            if (!decimalComma
                    && cell.contains(",")
                    && Numbers.parseDecimalComma(cell).isPresent()) {
                throw file.error(
                        number,
                        "\"" + cell + "\" is ambiguous: it may be one number or two",
                        "Use one decimal mark and one separator throughout the file");
            }
        }
    }

    private static boolean hasDecimalCommas(List<String> content) {
        List<String> numeric = content.stream()
                .filter(line -> line.contains(",") && NUMERIC.matcher(line).matches())
                .toList();
        return numeric.stream().anyMatch(DECIMAL_COMMA.asPredicate())
                && numeric.stream().noneMatch(SEPARATING_COMMA.asPredicate());
    }

    private static String uncommented(String line) {
        int mark = COMMENT.matcher(line).lookingAt() ? 0 : line.indexOf('#');
        return mark < 0 ? line : line.substring(0, mark);
    }

    private static List<String> split(String line, boolean decimalComma) {
        return (decimalComma ? WORD_WITH_COMMAS : WORD)
                .matcher(
                        NUMERIC.matcher(line).matches() ? TOUCHING.matcher(line).replaceAll("$0 ") : line)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList();
    }
}
