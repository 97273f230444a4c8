package org.calderon.format.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.result.Result;
import org.calderon.api.result.Series;
import org.calderon.api.result.Writer;
import org.calderon.linalg.Vectors;
import org.calderon.text.TableWriter;
import org.osgi.service.component.annotations.Component;

/** Writes {@code signals.csv}, with a row for each frame of a recording. */
@Component
@Name("signals")
public final class SignalsWriter implements Writer {
    @Override
    public void write(Result result, Settings settings, Path folder) throws IOException {
        if (result.series().isEmpty()) {
            return;
        }
        Series series = result.series().get();
        Series.Signals signals = series.signals();
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("frame", Vectors.of(series.frames(), frame -> frame + 1));
        if (series.frameRate().isPresent()) {
            columns.put("time", Vectors.of(series.frames(), series::time));
        }
        columns.put("global", signals.global());
        columns.putAll(signals.quadrants());
        columns.put("peak", signals.peak());
        for (int axis = 0; axis < signals.position().size(); axis++) {
            columns.put(result.scene().axes().get(axis), signals.position().get(axis));
        }
        List<double[]> values = List.copyOf(columns.values());
        try (TableWriter table = TableWriter.create(folder.resolve("signals.csv"))) {
            table.header(List.copyOf(columns.keySet()));
            for (int frame = 0; frame < series.frames(); frame++) {
                int row = frame;
                table.row(Vectors.of(values.size(), column -> values.get(column)[row]));
            }
        }
    }
}
