package org.calderon.packaging.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.calderon.packaging.Distribution;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the distribution to the records in cnf/releases. */
class PromisesIT {
    static List<Path> releases() throws IOException {
        return Distribution.files(Checkout.path("cnf/releases"), "").stream()
                .filter(Files::isDirectory)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void nothingThatAReleasePromisedIsBroken(Path release) throws IOException {
        Promises released = Promises.read(release);
        assertThat(released.subjects().stream().map(Facts::head).distinct())
                .as("the kinds of promise in %s", release)
                .containsExactly(
                        "bundle",
                        "command",
                        "feature",
                        "flag",
                        "jar",
                        "library-package",
                        "package",
                        "service",
                        "setting",
                        "shell-command",
                        "type");

        List<String> breaks = Breaks.between(released, ThisBuild.PROMISES);

        assertThat(breaks)
                .withFailMessage(
                        "This build breaks release %s (see docs/compatibility.md):%n  %s",
                        release.getFileName(), String.join("\n  ", breaks))
                .isEmpty();
    }

    /** A bundle that implements a provider type imports one minor version only. */
    @ParameterizedTest
    @MethodSource("releases")
    void aPackageThatHasGrownIsStillExportedAtItsReleasedVersion(Path release) throws IOException {
        Promises released = Promises.read(release);
        for (String name : released.names("package")) {
            String version = Facts.version(
                    Facts.versionIn(released.facts("package " + name)).orElseThrow());
            assertThat(ThisBuild.PROMISES.facts("package " + name))
                    .as("%s (see bundles/api/bnd.bnd)", name)
                    .contains(version);
        }
    }

    @Test
    void everyNewExportIsDeliberate() throws IOException {
        List<String> released = new ArrayList<>();
        for (Path release : releases()) {
            released.addAll(Promises.read(release).names("package"));
        }
        List<String> listed = Files.readAllLines(Checkout.path("cnf/new-exports.txt")).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();

        assertThat(Exports.unintended(ThisBuild.PROMISES, released, listed)).isEmpty();
    }

    @Test
    void promisedSignaturesMentionOnlyPromisedTypes() {
        assertThat(Exports.leaks(ThisBuild.PROMISES)).isEmpty();
    }
}
