package org.calderon.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.calderon.api.io.InputFile;
import org.calderon.pipeline.batch.Batches.Row;
import org.calderon.pipeline.batch.JobOutcome;

/** The table that sums up a batch. A job's name holds its input and its values of the grid. */
final class BatchSummary {
    private BatchSummary() {}

    static void print(List<Row> rows, Path file, PrintWriter out) {
        Table table = new Table();
        table.row("job", "status", "chi2", "misfit", "error", "time", "message");
        for (Row row : rows) {
            JobOutcome outcome =
                    row.outcome().orElse(JobOutcome.failed(row.job().name(), Double.NaN, ""));
            table.row(
                    row.job().name(),
                    row.status(),
                    cell(outcome.chi2(), Values::figure),
                    cell(outcome.relativeRms(), Values::percent),
                    outcome.errors().isEmpty()
                            ? "-"
                            : outcome.errors().values().stream()
                                    .map(Values::percent)
                                    .collect(Collectors.joining(", ")),
                    cell(outcome.seconds(), Values::seconds),
                    outcome.message());
        }
        table.print(out);
        long done = rows.stream().filter(Row::done).count();
        long reused = rows.stream().filter(Row::reused).count();
        out.println();
        out.println(done + " of " + Values.count(rows.size(), "job") + " done"
                + (reused > 0 ? ", " + reused + " by an earlier call" : "") + ": " + InputFile.display(file));
        if (done < rows.size()) {
            out.println("The same command runs the rest.");
        }
    }

    private static String cell(double value, DoubleFunction<String> format) {
        return Double.isNaN(value) ? "-" : format.apply(value);
    }
}
