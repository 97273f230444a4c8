package org.calderon.pipeline.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.calderon.api.Settings;
import org.calderon.api.result.Result;
import org.calderon.api.result.Writer;
import org.junit.jupiter.api.Test;

class WritersTest {
    private final List<String> written = new CopyOnWriteArrayList<>();
    private final Map<String, Writer> writers = new TreeMap<>();

    private void add(String name, String... earlier) {
        writers.put(name, new Writer() {
            @Override
            public void write(Result result, Settings settings, Path folder) {
                written.add(name);
            }

            @Override
            public Set<String> after() {
                return Set.of(earlier);
            }
        });
    }

    @Test
    void aWriterComesAfterThoseItNamesThatAreInstalled() {
        add("a", "b");
        add("b", "c", "absent");
        add("c");
        Writers.write(writers, null, null, null);
        assertThat(written).containsExactly("c", "b", "a");
    }

    @Test
    void aCircleDoesNotStopTheWriting() {
        add("a", "b");
        add("b", "a");
        Writers.write(writers, null, null, null);
        assertThat(written).containsExactly("a", "b");
    }
}
