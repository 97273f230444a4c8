package org.calderon.text;

import java.util.List;
import java.util.OptionalDouble;

/** Reads cells as numbers. Either decimal mark will do, but 1,234 and 1.234 are read only as the other cells allow. */
final class CellNumbers {
    private final TextFile file;
    private final boolean commaIsDecimal;
    private final boolean pointIsDecimal;

    CellNumbers(TextFile file, Separator separator, List<Row> rows) {
        boolean commas = false;
        boolean points = false;
        for (Row row : rows) {
            for (String cell : row.cells()) {
                commas = commas
                        || (cell.contains(",")
                                && Numbers.parseEitherMark(cell).isPresent()
                                && !Numbers.isAmbiguous(cell));
                points = points
                        || (cell.contains(".") && Numbers.parseEitherMark(cell).isPresent());
            }
        }
        this.file = file;
        this.commaIsDecimal = (commas || separator == Separator.SEMICOLON) && !points;
        this.pointIsDecimal = !commas;
    }

    /** The value of a cell; NaN if it is empty or says that it is missing. */
    double read(String cell, int line, String column) {
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        OptionalDouble value = Numbers.parseEitherMark(cell);
        if (value.isEmpty()) {
            if (Numbers.isGrouped(cell)) {
                throw file.error(line, column, quote(cell) + " has thousands separators", "Write it without them");
            }
            throw file.error(line, column, quote(cell) + " is not a number", "Write a number such as -0.25 or 1.5e-3");
        }
        if (!(cell.contains(",") ? commaIsDecimal : pointIsDecimal) && Numbers.isAmbiguous(cell)) {
            throw file.error(
                    line,
                    column,
                    quote(cell) + " is ambiguous: its mark may set off decimals or thousands",
                    "Use one decimal mark throughout the file, and no thousands separators");
        }
        return value.getAsDouble();
    }

    /** As {@link #read}, where a value must be given. */
    double require(String cell, int line, String column) {
        double value = read(cell, line, column);
        if (Double.isNaN(value)) {
            throw file.error(line, column, "the value is missing", "Write a number there, or delete the row");
        }
        return value;
    }

    static String quote(String cell) {
        String shown = cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
        return "\"" + shown.replaceAll("\\p{Cntrl}", " ") + "\"";
    }
}
