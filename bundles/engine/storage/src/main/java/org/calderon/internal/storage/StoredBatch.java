package org.calderon.internal.storage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.calderon.api.InputException;
import org.calderon.api.io.Content;
import org.calderon.api.io.InputFile;
import org.calderon.text.Table;
import org.calderon.text.TextFile;

/** The folder of a batch, read whole: its table, and the result of each job that has one. */
public record StoredBatch(Map<String, Object> facts) implements Content {
    /** Holds the ledger, and so marks a folder as a batch. */
    public static final String RECORDS = ".calderon-batch";

    /** The table of the jobs and their outcomes. */
    public static final String TABLE = "results.csv";

    public static boolean isBatch(Path folder) {
        return Files.isDirectory(folder.resolve(RECORDS));
    }

    /** The file of the ledger that states its format. */
    public static Path formatFile(Path folder) {
        return folder.resolve(RECORDS).resolve("format");
    }

    /** Throws an {@link InputException} for a damaged batch, or one of a newer format. */
    public static StoredBatch open(Path folder) {
        StoredFormat.check(formatFile(folder), "batch");
        Table table = Table.read(TextFile.of(InputFile.read(folder.resolve(TABLE))), "job", "status", "folder");
        Map<String, Integer> statuses = new TreeMap<>();
        List<String> results = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            statuses.merge(table.text(row, "status"), 1, Integer::sum);
            String result = table.text(row, "folder");
            if (!result.isEmpty()) {
                StoredResult.open(folder.resolve(result));
                results.add(result);
            }
        }
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("jobs", table.rows());
        facts.putAll(statuses);
        facts.put("results", results);
        return new StoredBatch(facts);
    }

    @Override
    public String format() {
        return "calderon batch " + StoredFormat.CURRENT;
    }
}
