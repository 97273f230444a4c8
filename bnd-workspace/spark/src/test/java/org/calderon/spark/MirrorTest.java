package org.calderon.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calderon.pipeline.Request.Assignment;
import org.calderon.pipeline.batch.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MirrorTest {
    @Test
    void onlyThePathsOfInputsMoveBelowTheRoot(@TempDir Path root) throws IOException {
        Path study = Path.of("/lab/study.toml");
        Path data = Path.of("/data/a \"b\".csv");
        Job job = new Job(
                "job",
                Optional.of(study),
                List.of(Assignment.ofFile("data.file", data, "--set")),
                List.of(study, data, Path.of("/data/tank.msh")),
                Path.of("/out"));
        String text = "mesh.file = '/data/./tank.msh'\noutput.title = \"/other\"\n";
        Mirror mirror = new Mirror(
                root,
                new Wire.Parcel(
                        job.toMap(),
                        Map.of(study.toString(), text.getBytes(StandardCharsets.UTF_8), data.toString(), new byte[] {7
                        }),
                        "/lab"));

        Job moved = mirror.unpack(root.resolve("result"));

        assertThat(moved.study().orElseThrow())
                .hasContent("mesh.file = '" + root + "/data/./tank.msh'\noutput.title = \"/other\"\n");
        assertThat(moved.settings().get(0).value()).isEqualTo("\"" + root + "/data/a \\\"b\\\".csv\"");
        assertThat(root.resolve("data/a \"b\".csv")).hasBinaryContent(new byte[] {7});
        assertThat(mirror.restored(root + "/lab/study.toml names " + root + "/data/x"))
                .isEqualTo("study.toml names /data/x");
    }
}
