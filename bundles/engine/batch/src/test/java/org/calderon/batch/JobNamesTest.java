package org.calderon.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.calderon.pipeline.Request.Assignment;
import org.junit.jupiter.api.Test;

class JobNamesTest {
    private static JobNames.Case of(String file, String... values) {
        return new JobNames.Case(
                Path.of(file),
                Stream.of(values).map(value -> new Assignment("a.b", value, "")).toList());
    }

    @Test
    void aNameIsOneVisibleFolderWhateverTheValues() {
        assertThat(JobNames.of(List.of(of("/d/x.1.mat"), of("/d/x.mat", "\"../y z\""), of("/d/.z.mat"))))
                .containsExactly("x.1", "x_a.b=..-y-z", "_z");
    }

    @Test
    void namesThatWouldClashAreToldApart() {
        List<String> names = JobNames.of(List.of(
                of("/d/x.mat"),
                of("/e/X.mat"),
                of("/d/y.mat", "x*y"),
                of("/d/y.mat", "x/y"),
                of("/d/results.csv.txt"),
                of("/d/z.mat", "1".repeat(300))));
        assertThat(names.stream().map(name -> name.toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches(".{1,80}-[0-9a-f]{8}"));
    }
}
