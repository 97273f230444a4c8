package org.calderon.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.internal.support.TomlValues;
import org.calderon.text.Numbers;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/** TOML as people type it. Outside texts in quotes, letters may have any case, and numbers Fortran's forms. */
final class TomlText {
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.:+-])[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[de][+-]?\\d++)?+(?![\\w.:-])");
    private static final Pattern LOOSE = Pattern.compile("d|(?<!\\d)\\.|\\.(?!\\d)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("=\\h*+[+-]?\\d++,\\d|\\d,0\\d|\\d,\\d++\\h*+;");
    private static final Pattern BACKSLASH = Pattern.compile("=\\h*+\"[^\"\\\\]*+\\\\");
    private static final Pattern CURLY = Pattern.compile("[“”„‘’]");

    /** Stands for a line end inside quotes while the lines are sorted out. No text file holds it. */
    private static final char QUOTED_BREAK = '\0';

    private final String text;
    private final String place;
    private final StringBuilder strict = new StringBuilder();
    private final List<Integer> lines = new ArrayList<>();
    private final TomlParseResult parsed;
    private int depth;

    /** Parses text, and refuses it if it is past a limit. */
    TomlText(String text, String place) {
        this.text = text;
        this.place = place;
        String code = withoutBlankLines(strict());
        try {
            parsed = Toml.parse(code);
        } catch (RuntimeException | AssertionError e) {
            // The library can lose its way while it recovers from an error.
            throw new InputException(place, "this is not valid TOML", "Check that quotes and brackets are paired", e);
        }
    }

    /** The tables, or the errors of syntax. */
    TomlParseResult parsed() {
        return parsed;
    }

    /** The line of the text on which something was parsed. */
    int line(TomlPosition position) {
        return lines.isEmpty() ? 1 : lines.get(Math.min(position.line(), lines.size()) - 1);
    }

    /** The error for a line that the parser refuses, with its cause where that is a common one. */
    InputException explain(TomlParseError error) {
        int line = line(error.position());
        String where = place + ", line " + line + ", column " + error.position().column();
        String code = text.lines().skip(line - 1L).findFirst().orElse("").replaceFirst("#.*", "");
        if (DECIMAL_COMMA.matcher(code).find()) {
            return new InputException(
                    where,
                    "a number has a decimal comma",
                    "Write a point, as in 0.14; a list is written as [0.1, 0.2]");
        }
        if (CURLY.matcher(code).find()) {
            return new InputException(where, "the quotation marks are curly", "Type plain ones, as in \"text\"");
        }
        return new InputException(
                where,
                "this is not valid TOML (" + error.getMessage() + ")",
                BACKSLASH.matcher(code).find()
                        ? "Write a path with / in place of each backslash, or put it in single quotes"
                        : "Write [table] and key = value, with text in quotes; for a data file, use calderon invert");
    }

    private String strict() {
        int start = 0;
        for (int at = 0; at < text.length(); ) {
            if ("#\"'".indexOf(text.charAt(at)) < 0) {
                at++;
            } else {
                addCode(text.substring(start, at));
                start = endOfLiteral(at);
                if (text.charAt(at) != '#') {
                    strict.append(text.substring(at, start).replace('\n', QUOTED_BREAK));
                    if (start == at + 1 || text.charAt(start - 1) != text.charAt(at)) {
                        // The quotes are not closed. What follows would only give the library more errors to recover
                        // from.
                        return strict.toString();
                    }
                }
                at = start;
            }
        }
        addCode(text.substring(start));
        return strict.toString();
    }

    /** The library's time grows with the square of a run of blank lines and comments. */
    private String withoutBlankLines(String code) {
        StringJoiner kept = new StringJoiner("\n");
        int number = 1;
        for (String line : code.split("\n", -1)) {
            int end = number
                    + 1
                    + (int) line.chars().filter(c -> c == QUOTED_BREAK).count();
            if (!line.isBlank()) {
                kept.add(line.replace(QUOTED_BREAK, '\n'));
                IntStream.range(number, end).forEach(lines::add);
            }
            number = end;
        }
        return kept.toString();
    }

    /** Where the comment or text ends that starts here. */
    private int endOfLiteral(int start) {
        char mark = text.charAt(start);
        String triple = String.valueOf(mark).repeat(3);
        boolean multiline = mark != '#' && text.startsWith(triple, start);
        for (int at = start + (multiline ? 3 : 1); at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\\' && mark == '"') {
                at++;
            } else if (multiline
                    ? text.startsWith(triple, at) && !text.startsWith(triple, at + 1)
                    : c == mark && c != '#') {
                return at + (multiline ? 3 : 1);
            } else if (c == '\n' && !multiline) {
                return at;
            }
        }
        return text.length();
    }

    private void addCode(String code) {
        char[] letters = code.toCharArray();
        for (int k = 0; k < letters.length; k++) {
            char c = letters[k];
            letters[k] = Character.isSpaceChar(c) ? ' ' : c == '−' ? '-' : c < 128 ? Character.toLowerCase(c) : c;
            if (c == '[' || c == '{') {
                Limit.NESTING.check(++depth, place, "Close each bracket, and flatten the lists and tables");
            } else if (c == ']' || c == '}') {
                depth = Math.max(0, depth - 1);
            }
        }
        strict.append(NUMBER.matcher(new String(letters)).replaceAll(number -> strictNumber(number.group())));
    }

    private static String strictNumber(String number) {
        OptionalDouble value = LOOSE.matcher(number).find() ? Numbers.parse(number) : OptionalDouble.empty();
        return value.isPresent() ? TomlValues.of(value.getAsDouble()) : number;
    }
}
