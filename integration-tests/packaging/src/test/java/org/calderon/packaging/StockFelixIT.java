package org.calderon.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Manifest;
import org.apache.felix.main.Main;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Constants;

/** Felix's own launcher in a JVM of its own, without the Vector API, set up as the manual says. */
class StockFelixIT {
    @Test
    void runsAStudyFromGogoAndLeavesSignalsToItsHost(@TempDir Path felix) throws Exception {
        Files.copy(
                Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()),
                Files.createDirectory(felix.resolve("bin")).resolve("felix.jar"));
        writeClient(Files.createDirectory(felix.resolve("bundle")).resolve("client.jar"));
        for (Path jar : Distribution.feature("shell")) {
            if (jar.toString().contains("gogo.runtime")) {
                Files.copy(jar, felix.resolve("bundle/gogo.jar"));
            }
        }
        Files.copy(Checkout.path("examples/quick/cem.toml"), felix.resolve("study.toml"));

        String output = Manual.follow("org.apache.felix.main.Main", felix);

        assertThat(output)
                .contains(
                        "not resolved: [org.calderon.kernels.vector]",
                        "calderon: absent.toml",
                        "Gogo failed: calderon ended with status 2")
                .doesNotContain("Exception", "ERROR", "SLF4J");
        assertThat(felix.resolve("1.10/summary.json")).content().contains("\"converged\"");
        assertThat(felix.resolve("1.10/result.png")).isNotEmptyFile();
    }

    private static void writeClient(Path file) throws Exception {
        String entry = Client.class.getName().replace('.', '/') + ".class";
        try (Jar jar = new Jar("client");
                InputStream code = Client.class.getResourceAsStream("/" + entry)) {
            Manifest manifest = new Manifest();
            Map.of(
                            Constants.BUNDLE_MANIFESTVERSION, "2",
                            Constants.BUNDLE_SYMBOLICNAME, "client",
                            Constants.BUNDLE_ACTIVATOR, Client.class.getName(),
                            Constants.IMPORT_PACKAGE, "org.osgi.framework")
                    .forEach(manifest.getMainAttributes()::putValue);
            jar.setManifest(manifest);
            jar.putResource(entry, new EmbeddedResource(code.readAllBytes(), 0));
            jar.write(file.toFile());
        }
    }
}
