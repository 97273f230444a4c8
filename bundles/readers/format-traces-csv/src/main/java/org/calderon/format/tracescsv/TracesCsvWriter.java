package org.calderon.format.tracescsv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.DataSet;
import org.calderon.api.result.Result;
import org.calderon.api.result.Writer;
import org.calderon.text.Statements;
import org.calderon.text.TableWriter;
import org.calderon.timedomain.Traces;
import org.osgi.service.component.annotations.Component;

/** Stores simulated traces as {@code data.csv}, and those of the empty medium as {@code reference.csv}, unless they are many. */
@Component
@Name("traces-csv")
public final class TracesCsvWriter implements Writer {
    static final int MAX_VALUES = 200_000;

    @Override
    public void write(Result result, Settings settings, Path folder) throws IOException {
        write(result.simulated(), folder.resolve("data.csv"));
        write(result.simulatedReference(), folder.resolve("reference.csv"));
    }

    private static void write(Optional<DataSet> data, Path path) throws IOException {
        if (!(data.orElse(null) instanceof Traces traces) || traces.values().length > MAX_VALUES) {
            return;
        }
        try (TableWriter table = TableWriter.create(path)) {
            for (Map.Entry<String, Object> setting : new TreeMap<>(traces.settings()).entrySet()) {
                table.comment(Statements.format(setting.getKey(), setting.getValue()));
            }
            List<String> header = new ArrayList<>(List.of(Columns.SOURCE, Columns.RECEIVER));
            header.addAll(Columns.AXES.subList(0, traces.receivers().get(0).length));
            header.add(Columns.TIME);
            header.addAll(Columns.values(traces.components()));
            table.header(header);
            for (int source = 0; source < traces.sources(); source++) {
                for (int receiver = 0; receiver < traces.receivers().size(); receiver++) {
                    writeRows(table, traces, source, receiver);
                }
            }
        }
    }

    private static void writeRows(TableWriter table, Traces traces, int source, int receiver) throws IOException {
        double[] position = traces.receivers().get(receiver);
        int time = 2 + position.length;
        double[] row = new double[time + 1 + traces.components()];
        row[0] = source + 1;
        row[1] = receiver + 1;
        System.arraycopy(position, 0, row, 2, position.length);
        for (int sample = 0; sample < traces.times().length; sample++) {
            row[time] = traces.times()[sample];
            for (int component = 0; component < traces.components(); component++) {
                row[time + 1 + component] = traces.values()[traces.offset(source, receiver, component) + sample];
            }
            table.row(row);
        }
    }
}
