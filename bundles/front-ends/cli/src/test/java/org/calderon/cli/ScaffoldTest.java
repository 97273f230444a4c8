package org.calderon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScaffoldTest {
    private static final List<String> JARS = List.of(
            "calderon-api.jar", "calderon-api-javadoc.jar", "calderon-api-sources.jar", "calderon-timedomain.jar");

    @TempDir
    Path api;

    @TempDir
    Path work;

    @BeforeEach
    void layOutJars() throws IOException {
        for (String jar : JARS) {
            Files.writeString(api.resolve(jar), jar);
        }
    }

    @Test
    void everyPlaceholderIsFilled() throws IOException {
        for (String kind : Scaffold.KINDS) {
            new Scaffold(kind, "a-2nd").write(api, work.resolve(kind));
            try (Stream<Path> files = Files.walk(work.resolve(kind))) {
                assertThat(files.filter(Files::isRegularFile))
                        .hasSize(JARS.size() + 5)
                        .allSatisfy(file -> assertThat(Files.readString(file)).doesNotContain("__"));
            }
        }
        assertThat(work.resolve("marker/src/main/java/org/example/marker/A2ndMarker.java"))
                .content(StandardCharsets.UTF_8)
                .contains("@Name(\"a-2nd\")");
    }

    @Test
    void thePomNamesEachJarOfClasses() throws IOException {
        new Scaffold("reader", "mine").write(api, work.resolve("mine"));
        assertThat(Pattern.compile("<systemPath>.*/(.+)</systemPath>")
                        .matcher(Files.readString(work.resolve("mine/pom.xml")))
                        .results()
                        .map(path -> path.group(1)))
                .containsExactly("calderon-api.jar", "calderon-timedomain.jar");
    }

    @Test
    void badKindsAndNamesAreRefused() {
        assertThatThrownBy(() -> new Scaffold("regulariser", "mine")).hasMessageContaining("Did you mean regularizer?");
        for (String name : List.of("", "Mine", "my_own", "../up", "2nd", "a--b", "a-", "a".repeat(61))) {
            assertThatThrownBy(() -> new Scaffold("model", name))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cannot name a service");
        }
    }

    @Test
    void anExistingFolderIsLeftAlone() {
        assertThatThrownBy(() -> new Scaffold("model", "mine").write(api, work)).hasMessageContaining("exists already");
        assertThat(work).isEmptyDirectory();
    }

    @Test
    void nothingIsWrittenWithoutTheJars() {
        assertThatThrownBy(() -> new Scaffold("model", "mine").write(work, work.resolve("mine")))
                .hasMessageContaining("API jar is missing");
        assertThat(work).isEmptyDirectory();
    }

    /** So that they build wherever Calderon does. */
    @Test
    void projectsUseTheVersionsOfThisBuild() throws IOException {
        String ours = Files.readString(Path.of("../../../pom.xml"))
                + Files.readString(Path.of("../../pom.xml"))
                + Files.readString(Path.of("../../libraries/hdf/pom.xml"));
        for (String pom : List.of(
                "src/main/resources/org/calderon/cli/templates/pom.xml",
                "src/main/resources/org/calderon/cli/templates/dependency.xml",
                "../../../examples/third-party/pom.xml")) {
            assertThat(Pattern.compile("<version(>.+<)/")
                            .matcher(Files.readString(Path.of(pom)))
                            .results())
                    .isNotEmpty()
                    .allSatisfy(version -> assertThat(ours).contains(version.group(1)));
        }
    }
}
