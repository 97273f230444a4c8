package org.calderon.pipeline.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calderon.api.Settings;
import org.calderon.api.result.Result;
import org.calderon.api.result.Writer;
import org.calderon.linalg.Parallel;

/** Calls writers side by side, each once those that it comes after have ended. */
final class Writers {
    private Writers() {}

    /** Writers that wait for each other in a circle are called one at a time, in the order of the map. */
    static void write(Map<String, Writer> writers, Result result, Settings settings, Path folder) {
        Map<String, Writer> waiting = new LinkedHashMap<>(writers);
        while (!waiting.isEmpty()) {
            List<String> ready = new ArrayList<>();
            waiting.forEach((name, writer) -> {
                if (Collections.disjoint(writer.after(), waiting.keySet())) {
                    ready.add(name);
                }
            });
            if (ready.isEmpty()) {
                ready.add(waiting.keySet().iterator().next());
            }
            List<Writer> round = ready.stream().map(waiting::remove).toList();
            Parallel.forRanges(round.size(), 1, (k, end) -> {
                for (Writer writer : round.subList(k, end)) {
                    try {
                        writer.write(result, settings, folder);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e.getMessage(), e);
                    }
                }
            });
        }
    }
}
