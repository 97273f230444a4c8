package org.calderon.format.tracescsv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calderon.linalg.Vectors;
import org.calderon.text.Table;

/** A table's receivers in the order of their first rows. They are told apart by name or, if they have none, by position. */
final class Receivers {
    private final List<double[]> positions = new ArrayList<>();
    private final int[] ofRow;
    private final int dimension;

    Receivers(Table table) {
        this.dimension = table.has("z") ? 3 : 2;
        this.ofRow = new int[table.rows()];
        boolean named = table.has(Columns.RECEIVER);
        Map<String, Integer> indices = new HashMap<>();
        for (int row = 0; row < ofRow.length; row++) {
            double[] position = position(table, row);
            String name = named ? table.text(row, Columns.RECEIVER) : Arrays.toString(position);
            ofRow[row] = indices.computeIfAbsent(name, unknown -> positions.size());
            if (ofRow[row] == positions.size()) {
                positions.add(position);
            } else if (!Arrays.equals(position, positions.get(ofRow[row]))) {
                throw table.error(
                        row,
                        "receiver " + name + " was at " + Arrays.toString(positions.get(ofRow[row]))
                                + " in earlier rows",
                        "Give each position a name of its own, or delete the column receiver");
            }
        }
    }

    int dimension() {
        return dimension;
    }

    List<double[]> positions() {
        return positions;
    }

    int of(int row) {
        return ofRow[row];
    }

    private double[] position(Table table, int row) {
        // Adding zero turns -0.0 into 0.0.
        return Vectors.of(dimension, axis -> table.number(row, Columns.AXES.get(axis)) + 0.0);
    }
}
