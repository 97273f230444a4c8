package org.calderon.text;

import java.util.List;
import org.calderon.linalg.DenseMatrix;

/** Reads tables that hold only numbers. */
final class Matrices {
    private Matrices() {}

    static DenseMatrix read(TextFile file) {
        Lines lines = Lines.of(file.text());
        for (int i = 0; i < lines.content().size(); i++) {
            for (Separator separator : Separator.values()) {
                Row row = new Row(i + 1, separator.split(lines.content().get(i)));
                boolean separated = row.cells().size() > 1 || separator == Separator.BLANKS;
                if (separated && isData(row) && !splitsDecimals(separator, row)) {
                    return fill(file, separator, lines.rows(file, separator, i));
                }
            }
        }
        throw file.error(0, "there are no rows of numbers", "Write one row of the table on each line");
    }

    /** A row with a damaged cell is data too, so that it is reported and not skipped as a title. */
    private static boolean isData(Row row) {
        return row.width() > 0
                && (2 * row.numbers() > row.width()
                        || Numbers.parseEitherMark(row.cells().get(0)).isPresent());
    }

    /** Splitting "0,5 1,5" at its commas leaves a cell with a blank inside. */
    private static boolean splitsDecimals(Separator separator, Row row) {
        return separator == Separator.COMMA && row.cells().stream().anyMatch(cell -> cell.matches("\\d+ +-?\\d+"));
    }

    private static DenseMatrix fill(TextFile file, Separator separator, List<Row> rows) {
        Row first = rows.get(0);
        int width = first.width();
        for (Row row : rows) {
            if (row.width() != width) {
                throw file.error(
                        row.line(),
                        "this row has " + row.width() + " values, but line " + first.line() + " has " + width,
                        "Give every row the same number of values, with NaN for a missing one");
            }
        }
        CellNumbers numbers = new CellNumbers(file, separator, rows);
        DenseMatrix matrix = new DenseMatrix(rows.size(), width);
        for (int j = 0; j < width; j++) {
            String column = Integer.toString(j + 1);
            for (int i = 0; i < rows.size(); i++) {
                matrix.set(
                        i,
                        j,
                        numbers.read(rows.get(i).cells().get(j), rows.get(i).line(), column));
            }
        }
        return matrix;
    }
}
