package org.calderon.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Writes CSV in UTF-8, with numbers that read back exactly and text that a spreadsheet will not run as a formula. */
public final class TableWriter implements Closeable {
    private static final Pattern FORMULA = Pattern.compile("\\s*+[=+\\-@#]|[\\t\\r]");

    private static final String FORMULA_AHEAD = "[\" ]*+)(?=[=@]|[+-](?![\\d.]++(?:e-?\\d++)?(?:[,;\\]]|$)))";

    /** A comment is not quoted, so a spreadsheet starts a new cell after each separator in it. */
    private static final Pattern FORMULA_IN_COMMENT = Pattern.compile("([,;\\t]" + FORMULA_AHEAD);

    /** A spreadsheet that is set to another separator cuts a cell there, whatever its quotes. */
    private static final Pattern FORMULA_IN_CELL = Pattern.compile("([;\\t\\r\\n]" + FORMULA_AHEAD);

    private final CsvWriter csv;

    private TableWriter(CsvWriter csv) {
        this.csv = csv;
    }

    /** Creates or replaces a file. */
    public static TableWriter create(Path path) throws IOException {
        return new TableWriter(
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(path));
    }

    /** Writes each line of the text after a {@code #}. */
    public void comment(String text) throws IOException {
        for (String line : text.lines().toList()) {
            write(() -> csv.writeComment(" " + FORMULA_IN_COMMENT.matcher(line).replaceAll("$1'")));
        }
    }

    public void header(List<String> names) throws IOException {
        row(names);
    }

    public void row(double... values) throws IOException {
        String[] cells = new String[values.length];
        Arrays.setAll(cells, k -> Numbers.format(values[k]));
        write(() -> csv.writeRecord(cells));
    }

    /** Writes numbers as numbers and all else as text, with an apostrophe in front if it starts like a formula. */
    public void row(List<?> cells) throws IOException {
        write(() -> csv.writeRecord(cells.stream().map(TableWriter::cell).toList()));
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }

    private static String cell(Object value) {
        if (value instanceof Number number) {
            return value instanceof Long ? value.toString() : Numbers.format(number.doubleValue());
        }
        String text = FORMULA_IN_CELL.matcher(value.toString()).replaceAll("$1'");
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    private static void write(Runnable step) throws IOException {
        try {
            step.run();
        } catch (UncheckedIOException e) {
            throw new IOException(
                    e.getCause() == null ? e.getMessage() : e.getCause().getMessage(), e);
        }
    }
}
