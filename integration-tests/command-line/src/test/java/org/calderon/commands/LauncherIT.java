package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void startsWithoutAWarningAndLeavesNothingBehind() {
        Outcome version = new Terminal(folder)
                .with("TMPDIR", folder.toString())
                .calderon("--version")
                .succeeded();
        assertThat(version.out()).matches("calderon \\d+\\.\\d+\\.\\d+\n");
        assertThat(version.err()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void servicesAreListedAsJsonWhileTheLogGoesToStandardError() throws IOException {
        JsonNode services = new Terminal(folder)
                .brief()
                .calderon("services", "--json", "--debug")
                .json();
        assertThat(services)
                .extracting(service -> service.path("kind").asText())
                .contains("reader", "writer");
        assertThat(services).allSatisfy(service -> {
            assertThat(service.path("name").asText()).isNotEmpty();
            assertThat(service.path("bundle").asText()).startsWith("org.calderon.");
            assertThat(service.path("version").asText()).matches("\\d+\\.\\d+\\.\\d+");
        });
    }

    @Test
    @Tag("long")
    void anInstallationWithoutItsPipelineSaysWhatIsMissing() throws IOException {
        Path original = Checkout.installed("");
        Path copy = folder.resolve("my calderon");
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(original.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        Files.delete(copy.resolve("bundles/calderon-pipeline.jar"));
        Outcome broken =
                new Terminal(folder).with("CALDERON_CACHE", "off").run(copy.resolve("bin/calderon"), "services");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.err())
                .contains("org.calderon.pipeline", "cannot start")
                .doesNotContain("\tat ");
    }
}
