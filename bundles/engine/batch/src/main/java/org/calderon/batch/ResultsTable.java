package org.calderon.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.calderon.api.io.InputFile;
import org.calderon.pipeline.Request.Assignment;
import org.calderon.pipeline.batch.Batches.Row;
import org.calderon.pipeline.batch.JobOutcome;
import org.calderon.text.Numbers;
import org.calderon.text.TableWriter;

/** The table of a batch's results, as CSV. */
final class ResultsTable {
    private ResultsTable() {}

    /** The rows must all vary the same keys. */
    static void write(List<Row> rows, List<Assignment> shared, Path file) throws IOException {
        List<String> fields = rows.stream()
                .flatMap(row -> row.outcome().stream())
                .flatMap(outcome -> outcome.errors().keySet().stream())
                .distinct()
                .toList();
        List<String> header = new ArrayList<>(List.of("job", "input"));
        rows.get(0).varied().forEach(setting -> header.add(setting.key()));
        header.addAll(List.of("settings", "status", "chi2", "relative_rms"));
        fields.forEach(field -> header.add(field + "_error"));
        header.addAll(List.of("seconds", "folder", "message"));
        String settings = shared.stream()
                .map(setting -> setting.key() + "=" + setting.value())
                .collect(Collectors.joining(" "));
        try (TableWriter table = TableWriter.create(file)) {
            table.header(header);
            for (Row row : rows) {
                JobOutcome outcome =
                        row.outcome().orElse(JobOutcome.failed(row.job().name(), Double.NaN, ""));
                List<Object> cells = new ArrayList<>(List.of(row.job().name(), InputFile.display(row.input())));
                row.varied().forEach(setting -> cells.add(value(setting.value())));
                cells.addAll(List.of(settings, row.status(), figure(outcome.chi2()), figure(outcome.relativeRms())));
                fields.forEach(field -> cells.add(figure(outcome.errors().getOrDefault(field, Double.NaN))));
                cells.add(figure(Math.rint(outcome.seconds() * 1000) / 1000));
                cells.add(
                        Double.isNaN(outcome.chi2()) && !outcome.done()
                                ? ""
                                : row.job().name());
                cells.add(outcome.message());
                table.row(cells);
            }
        }
    }

    /** As text, a negative number would be guarded like a formula. */
    private static Object value(String text) {
        OptionalDouble number = Numbers.parse(text);
        return text.startsWith("-") && number.isPresent() ? (Object) number.getAsDouble() : text;
    }

    private static Object figure(double value) {
        return Double.isNaN(value) ? "" : value;
    }
}
