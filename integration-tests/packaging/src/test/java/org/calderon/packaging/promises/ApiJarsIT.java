package org.calderon.packaging.promises;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Domain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.calderon.packaging.Archive;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Test;

/** The folder {@code api}, which {@code calderon new} copies into a project. */
class ApiJarsIT {
    @Test
    void theJarsHoldEveryKindOfDataAndAllThatTheyImportFromUs() throws IOException {
        List<String> exports = new ArrayList<>();
        List<String> imports = new ArrayList<>();
        for (Path jar : classJars()) {
            Domain manifest = Domain.domain(jar.toFile());
            exports.addAll(manifest.getExportPackage().keySet());
            imports.addAll(manifest.getImportPackage().keySet());
        }
        imports.removeIf(name -> !name.startsWith("org.calderon."));

        assertThat(exports)
                .contains("org.calderon.eit", "org.calderon.survey", "org.calderon.timedomain", "org.calderon.hdf")
                .containsAll(imports);
    }

    @Test
    void eachClassHasItsSourceBesideItAndInASourceJar() throws IOException {
        for (Path jar : classJars()) {
            List<String> entries = Archive.entries(jar);
            List<String> sources = entries.stream()
                    .filter(name -> name.matches("org/calderon/[\\w/]+\\.class"))
                    .map(name -> name.replace(".class", ".java"))
                    .toList();
            assertThat(entries).containsAll(sources);
            assertThat(Archive.entries(Path.of(jar.toString().replaceFirst("\\.jar$", "-sources.jar"))))
                    .containsAll(sources);
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (String source : sources) {
                    assertThat(zip.getEntry(source).getTime())
                            .as("the date of %s, which javac would compile unless its class is newer", source)
                            .isLessThan(zip.getEntry(source.replace(".java", ".class"))
                                    .getTime());
                }
            }
        }
    }

    @Test
    void theJavadocHasAPageForEachPromisedTypeAndNoOther() throws IOException {
        List<String> pages = Archive.entries(Checkout.installed("api/calderon-api-javadoc.jar")).stream()
                .filter(name -> name.matches("org/.*/[A-Z][\\w.]*\\.html"))
                .map(name -> name.replace(".html", "").replace('/', '.'))
                .toList();

        assertThat(pages).containsExactlyInAnyOrderElementsOf(ThisBuild.PROMISES.names("type"));
    }

    private static List<Path> classJars() throws IOException {
        return ThisBuild.JARS.files("api", ".jar").stream()
                .filter(jar -> !jar.toString().matches(".*-(sources|javadoc)\\.jar"))
                .toList();
    }
}
