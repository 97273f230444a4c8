package org.calderon.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.linalg.DenseMatrix;

/**
 * A table with named columns, as people and spreadsheets write it.
 *
 * <p>Cells are separated by commas, semicolons, tabs or blanks, and numbers may have a decimal comma. Blank rows, {@code
 * #} comments and a title above the header are skipped; the header itself may be a comment. A name matches in any case
 * and padding, and apart from its unit. Wherever a method takes a column, synonyms may be given as {@code
 * "source|a"}. Rows count from 0. A table is for one thread.
 */
public final class Table {
    /** A line that starts with {@code #}, without that mark. */
    public record Comment(int line, String text) {}

    private final TextFile file;
    private final Header header;
    private final List<Comment> comments;
    private final List<Row> rows;
    private final CellNumbers numbers;
    private final Map<String, Integer> indices = new HashMap<>();

    private Table(TextFile file, Header header, List<Comment> comments, List<Row> rows) {
        this.file = file;
        this.header = header;
        this.comments = comments;
        this.rows = rows;
        this.numbers = new CellNumbers(file, header.separator(), rows);
    }

    /** Reads the rows, if any, below the first line that names all the required columns. */
    public static Table read(TextFile file, String... requiredColumns) {
        Lines lines = Lines.of(file.text());
        Header header = findHeader(file, lines, requiredColumns);
        int headerLine = header.line();
        List<Row> rows = lines.rows(file, header.separator(), headerLine);
        if (rows.size() > 1 && rows.get(0).numbers() == 0 && rows.get(1).numbers() > 0 && isUnits(rows.get(0))) {
            header = header.withUnits(rows.remove(0));
        }
        for (Row row : rows) {
            checkWidth(file, header, row);
        }
        List<Comment> comments =
                lines.comments().stream().filter(c -> c.line() != headerLine).toList();
        return new Table(file, header, comments, rows);
    }

    /** Reads a table of numbers only, below any title or header. NaN, and an empty cell inside a row, give NaN. */
    public static DenseMatrix matrix(TextFile file) {
        return Matrices.read(file);
    }

    /**
     * Each list of {@link #columns} that a line above the first row of numbers can be read as. Never throws.
     */
    public static List<List<String>> possibleHeaders(String head) {
        return Header.candidates(Lines.of(head)).stream().map(Header::names).toList();
    }

    /** For recognising a format from {@link TextFile#head}: those of the {@link #possibleHeaders} that suit the rows below. */
    public static List<List<String>> likelyHeaders(String head) {
        Lines lines = Lines.of(head);
        return Header.candidates(lines).stream()
                .filter(header -> header.isLikely(lines))
                .map(Header::names)
                .toList();
    }

    /** The names in the file's order, in lower case and without units. */
    public List<String> columns() {
        return header.names();
    }

    /** The named columns whose cells or unit have not been asked for so far. */
    public List<String> unread() {
        return IntStream.range(0, header.names().size())
                .filter(index -> !indices.containsValue(index))
                .mapToObj(header.names()::get)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public boolean has(String column) {
        return header.has(column);
    }

    /** The unit in brackets after a column's name, or in a row below the header, as written; empty if there is none. */
    public String unit(String column) {
        return header.units().get(index(column));
    }

    public List<Comment> comments() {
        return comments;
    }

    public int rows() {
        return rows.size();
    }

    /** The number of the line on which a row starts. */
    public int line(int row) {
        return rows.get(row).line();
    }

    /** A cell without its padding. */
    public String text(int row, String column) {
        List<String> cells = rows.get(row).cells();
        if (index(column) >= cells.size()) {
            throw error(row, column, "the row ends before this column", "Complete it; the file may be cut short");
        }
        return cells.get(index(column));
    }

    /** A finite number. */
    public double number(int row, String column) {
        return numbers.require(text(row, column), line(row), name(column));
    }

    /** A finite number, or NaN where the cell is empty or says NaN. */
    public double numberOrNaN(int row, String column) {
        return numbers.read(text(row, column), line(row), name(column));
    }

    public int integer(int row, String column) {
        double value = number(row, column);
        if (value != (int) value) {
            String problem = value == Math.rint(value) ? " is too large" : " is not a whole number";
            throw error(row, column, CellNumbers.quote(text(row, column)) + problem, "Write one such as 12");
        }
        return (int) value;
    }

    public InputException error(int row, String problem, String fix) {
        return file.error(line(row), problem, fix);
    }

    public InputException error(int row, String column, String problem, String fix) {
        return file.error(line(row), name(column), problem, fix);
    }

    /** The file's name for messages. */
    public String name() {
        return file.name();
    }

    public InputException headerError(String problem, String fix) {
        return file.error(header.line(), problem, fix);
    }

    private String name(String column) {
        return header.names().get(index(column));
    }

    private int index(String column) {
        return indices.computeIfAbsent(column, this::locate);
    }

    private int locate(String column) {
        List<String> synonyms = Header.synonyms(column);
        List<String> names = header.names();
        int[] found = IntStream.range(0, names.size())
                .filter(i -> synonyms.contains(names.get(i)))
                .toArray();
        if (found.length == 0) {
            throw headerError("there is no column " + synonyms.get(0), "Add it");
        }
        if (found.length > 1) {
            throw headerError(
                    "columns " + (found[0] + 1) + " and " + (found[1] + 1) + " both stand for " + synonyms.get(0),
                    "Delete or rename one of them");
        }
        return found[0];
    }

    private static Header findHeader(TextFile file, Lines lines, String[] required) {
        Header best = null;
        List<String> missing = List.of(required);
        List<Header> candidates = Header.candidates(lines);
        for (Header candidate : candidates) {
            if (Arrays.stream(required).allMatch(candidate::has) && candidate.isLikely(lines)) {
                return candidate;
            }
        }
        for (Header candidate : candidates) {
            List<String> lacking =
                    Arrays.stream(required).filter(c -> !candidate.has(c)).toList();
            if (lacking.isEmpty()) {
                return candidate;
            }
            if (lacking.size() < missing.size()) {
                best = candidate;
                missing = lacking;
            }
        }
        String fix = "Put a line that names the columns above the numbers"
                + (required.length == 0 ? "" : ", with " + firstNames(List.of(required)));
        if (best == null) {
            throw file.error(0, file.text().isBlank() ? "the file is empty" : "there is no header", fix);
        }
        throw file.error(best.line(), "the header has no column " + firstNames(missing), fix);
    }

    private static String firstNames(List<String> columns) {
        return String.join(
                ", ", columns.stream().map(c -> Header.synonyms(c).get(0)).toList());
    }

    /** Units are short and have no digits, which tells them from a first row that is damaged. */
    private static boolean isUnits(Row row) {
        return row.cells().stream().allMatch(cell -> cell.matches("\\D{0,8}"));
    }

    private static void checkWidth(TextFile file, Header header, Row row) {
        int columns = header.names().size();
        String problem = "this row has " + row.width() + " cells, but the header has " + columns;
        if (row.width() > columns) {
            throw file.error(
                    row.line(),
                    problem,
                    header.separator() == Separator.COMMA
                            ? "Name every column; if numbers have decimal commas, separate the cells by semicolons"
                            : "Name every column, and quote text that holds the separator");
        }
        if (row.width() < columns && header.separator() == Separator.BLANKS) {
            throw file.error(row.line(), problem, "Write NaN for a missing value: blanks do not show which it is");
        }
    }
}
