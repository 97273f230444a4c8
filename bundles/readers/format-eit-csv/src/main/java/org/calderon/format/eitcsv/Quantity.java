package org.calderon.format.eitcsv;

import java.util.Locale;
import org.calderon.eit.Protocol;
import org.calderon.text.Table;

/** What a column holds, with the SI unit to which it is converted. */
enum Quantity {
    CURRENT("current", "I", "A"),
    VOLTAGE("voltage", "U", "V");

    private final String column;
    private final String symbol;
    private final String unit;

    Quantity(String column, String symbol, String unit) {
        this.column = column;
        this.symbol = symbol;
        this.unit = unit;
    }

    static Quantity drivenBy(Protocol.Drive drive) {
        return drive == Protocol.Drive.CURRENT ? CURRENT : VOLTAGE;
    }

    static Quantity measuredBy(Protocol.Drive drive) {
        return drive == Protocol.Drive.CURRENT ? VOLTAGE : CURRENT;
    }

    /** The name of a column that holds one value of this quantity for each reading. */
    String column() {
        return column;
    }

    /** The letter before an electrode's number in the name of a column. */
    String symbol() {
        return symbol;
    }

    String withUnit(String name) {
        return name + " [" + unit + "]";
    }

    /** How many of the unit that a column states make one SI unit; 1 if it states none. */
    double divisor(Table table, String name) {
        String stated = table.unit(name);
        if (stated.isEmpty()) {
            return 1;
        }
        int last = stated.length() - 1;
        String prefix = stated.substring(last).equalsIgnoreCase(unit) ? stated.substring(0, last) : "?";
        return switch (prefix) {
            case "" -> 1;
            case "m", "M" -> 1e3; // a header in capitals; nobody drives megaamperes
            case "u", "U", "µ", "μ" -> 1e6;
            case "n", "N" -> 1e9;
            default ->
                throw table.headerError(
                        "\"" + stated + "\" is not a unit of " + column,
                        String.format(Locale.ROOT, "Use %1$s, m%1$s, u%1$s or n%1$s", unit));
        };
    }
}
