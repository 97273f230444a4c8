package org.calderon.format.eitcsv;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.calderon.eit.Protocol;
import org.calderon.linalg.Vectors;
import org.calderon.text.Table;

/** The columns that give one quantity at every electrode, such as I1 to I16, read in SI units. */
final class ElectrodeColumns {
    private final Table table;
    private final Quantity quantity;
    private final List<String> names;
    private final double[] divisors;

    /** A column that states no unit has that of the first one. */
    ElectrodeColumns(Table table, Quantity quantity, int electrodes) {
        this.table = table;
        this.quantity = quantity;
        this.names = names(quantity.symbol(), electrodes);
        this.divisors = names.stream()
                .mapToDouble(name -> quantity.divisor(table, table.unit(name).isEmpty() ? quantity.symbol() + 1 : name))
                .toArray();
    }

    static List<String> names(String letter, int electrodes) {
        return IntStream.rangeClosed(1, electrodes)
                .mapToObj(number -> letter + number)
                .toList();
    }

    /** What the instrument sets. */
    double[] excitation(int row) {
        double[] values = Vectors.of(names.size(), e -> table.number(row, names.get(e)) / divisors[e]);
        if (quantity == Quantity.CURRENT && !Protocol.sumsToZero(values)) {
            throw table.error(
                    row,
                    String.format(Locale.ROOT, "the currents sum to %.4g A, not to zero", Vectors.sum(values)),
                    "Give the current that leaves the body too, with a minus sign");
        }
        return values;
    }

    /** What it reads, with NaN for a gap. */
    double[] answer(int row) {
        return Vectors.of(names.size(), e -> table.numberOrNaN(row, names.get(e)) / divisors[e]);
    }
}
