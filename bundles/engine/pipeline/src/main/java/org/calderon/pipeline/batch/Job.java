package org.calderon.pipeline.batch;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.calderon.pipeline.Request;
import org.calderon.pipeline.Request.Assignment;

/**
 * One inversion of a batch, as plain data. Every path is absolute, including those among the settings.
 *
 * @param name unique within its batch
 * @param study empty if the settings name a data file and say everything
 * @param settings in rising precedence
 * @param inputs every file that the job is known to read
 * @param output its result folder
 */
public record Job(String name, Optional<Path> study, List<Assignment> settings, List<Path> inputs, Path output) {
    public Request request() {
        return new Request(study, settings, Optional.of(output));
    }

    /** The job in types of the JDK alone, which can be serialized and can pass between class loaders. */
    public Map<String, String> toMap() {
        Map<String, String> map = new LinkedHashMap<>();
        map.put("name", name);
        study.ifPresent(file -> map.put("study", file.toString()));
        Texts.put(map, "key", settings.stream().map(Assignment::key).toList());
        Texts.put(map, "value", settings.stream().map(Assignment::value).toList());
        Texts.put(map, "origin", settings.stream().map(Assignment::origin).toList());
        Texts.put(map, "input", inputs.stream().map(Path::toString).toList());
        map.put("output", output.toString());
        return map;
    }

    /** The inverse of {@link #toMap}. */
    public static Job of(Map<String, String> map) {
        List<String> keys = Texts.list(map, "key");
        List<String> values = Texts.list(map, "value");
        List<String> origins = Texts.list(map, "origin");
        return new Job(
                Texts.get(map, "name"),
                Optional.ofNullable(map.get("study")).map(Path::of),
                IntStream.range(0, keys.size())
                        .mapToObj(k -> new Assignment(keys.get(k), values.get(k), origins.get(k)))
                        .toList(),
                Texts.list(map, "input").stream().map(Path::of).toList(),
                Path.of(Texts.get(map, "output")));
    }
}
