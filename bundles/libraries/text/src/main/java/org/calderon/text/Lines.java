package org.calderon.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A table's lines, with the comments set aside.
 *
 * @param content a string for each line of the file, which is empty where the line holds no cells
 */
record Lines(List<String> content, List<Table.Comment> comments) {
    /** Blank lines, Markdown fences and Excel's hint at the separator. */
    private static final Pattern NOTHING = Pattern.compile("\\h*+|```\\w*+\\h*+|\"?sep=.\"?");

    /** A row that starts with a spreadsheet's error value, such as #N/A or #DIV/0! in any language, is no comment. */
    private static final Pattern COMMENT = Pattern.compile(
            "\"?#(?!N/[AD]\\b|NV\\b|[¡¿]?[\\p{Lu}/0]{3,}+[!?]\"?(?:[,;\\t]|\\h++[-\\d])|#++\"?[,;\\t]\"?[-\\d])");

    /** The lines above a header that may hold mostly numbers, such as a count or a date. */
    private static final int NUMBERS_IN_A_TITLE = 20;

    static Lines of(String text) {
        List<String> content = new ArrayList<>();
        List<Table.Comment> comments = new ArrayList<>();
        text.lines().forEachOrdered(line -> {
            String start = line.stripLeading();
            boolean comment = COMMENT.matcher(start).lookingAt();
            content.add(comment || NOTHING.matcher(line).matches() ? "" : line);
            if (comment) {
                comments.add(new Table.Comment(content.size(), comment(start)));
            }
        });
        return new Lines(content, comments);
    }

    /** A spreadsheet pads a comment with separators, and quotes it if it holds a quotation mark. */
    private static String comment(String line) {
        int end = line.length();
        while (",;\t ".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        if (line.startsWith("#")) {
            return line.substring(1, end).strip();
        }
        return line.substring(2, line.charAt(end - 1) == '"' ? end - 1 : end)
                .replace("\"\"", "\"")
                .strip();
    }

    /**
     * The index of a line below any header: the first that holds two or more numbers and nothing else, or the last of
     * several that hold mostly numbers. Failing that, the number of lines searched.
     */
    int firstNumbers(int most) {
        int end = Math.min(most, content.size());
        int rows = 0;
        for (int i = 0; i < end; i++) {
            boolean mostly = false;
            for (Separator separator : Separator.values()) {
                Row row = new Row(i + 1, separator.split(content.get(i)));
                long numbers = row.numbers();
                if (row.width() > 1 && numbers == row.width()) {
                    return i;
                }
                mostly |= 2 * numbers > row.width();
            }
            if (mostly && ++rows > NUMBERS_IN_A_TITLE) {
                return i;
            }
        }
        return end;
    }

    /** The rows after the first {@code skipped} lines. */
    List<Row> rows(TextFile file, Separator separator, int skipped) {
        List<String> body = new ArrayList<>(content);
        body.subList(0, skipped).replaceAll(line -> "");
        return separator.rows(file, body);
    }
}
