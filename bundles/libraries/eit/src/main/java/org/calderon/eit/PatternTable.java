package org.calderon.eit;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.calderon.api.Limit;
import org.calderon.api.io.InputFile;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.text.Table;
import org.calderon.text.TextFile;

/** A text file with a row of weights for each pattern and a column for each electrode. */
public final class PatternTable {
    private PatternTable() {}

    /** Reads a table, which must have a column for each electrode if their number is known. */
    public static DenseMatrix read(String path, OptionalInt electrodes) {
        TextFile file = TextFile.of(InputFile.read(Path.of(path)));
        DenseMatrix patterns = Table.matrix(file);
        Limit.EIT_ELECTRODES.check(
                patterns.columns(), file.name(), "Give each pattern a row, and each electrode a column");
        int count = electrodes.orElse(patterns.columns());
        if (patterns.columns() != count || !Vectors.allFinite(patterns.values())) {
            throw file.error(
                    0,
                    "the table has " + patterns.columns() + " columns, or gaps, for " + count + " electrodes",
                    "Give each row a number for every electrode");
        }
        return patterns;
    }
}
