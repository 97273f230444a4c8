package org.calderon.packaging.promises;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.lib.json.JSONCodec;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;

/** The bundles that {@code calderon new} of release 1.0.0 generated, one of each kind, with the manifests of that time. */
class ReleasedPlugInsIT {
    private static final List<String> KINDS = List.of("model", "regularizer", "optimizer", "marker", "reader");
    private static final Path STORED = Checkout.path("integration-tests/packaging/src/test/plug-ins-1.0.0");

    @TempDir
    static Path jars;

    @TempDir
    Path folder;

    /** Against the six jars that the generated pom names. */
    @BeforeAll
    static void build() throws IOException, URISyntaxException {
        List<Path> classPath = new ArrayList<>(List.of(jarOf(Component.class), jarOf(Designate.class)));
        for (String name : List.of("api", "linalg", "mesh", "fem", "eit", "survey")) {
            classPath.add(Checkout.installed("api/calderon-" + name + ".jar"));
        }
        try (Classes classes = new Classes(classPath)) {
            for (String kind : KINDS) {
                Path project = STORED.resolve("old-" + kind);
                classes.compile(TestJar.filesIn(project, ".java"), jars.resolve(kind));
                try (InputStream manifest = Files.newInputStream(project.resolve("jar/" + JarFile.MANIFEST_NAME))) {
                    TestJar.write(
                            jars.resolve(kind + ".jar"),
                            new Manifest(manifest),
                            project.resolve("jar"),
                            jars.resolve(kind));
                }
            }
        }
    }

    @Test
    void theyStartAndWorkTogether() throws Exception {
        Path bundles = Files.createDirectories(folder.resolve("home/bundles"));
        for (String kind : KINDS) {
            Files.copy(jars.resolve(kind + ".jar"), bundles.resolve(kind + ".jar"));
        }
        try (ShellSession shell = new ShellSession(Checkout.installed(""), folder)) {
            assertThat(shell.ask("inspect " + stored("reader", "sample.txt"))).contains("electrodes");
            fit(
                    shell,
                    "run " + stored("model", "trial.toml")
                            + " --set regularizer.use=old-regularizer --set optimizer.use=old-optimizer"
                            + " --set marker.use=old-marker --set adapt.levels=1",
                    List.of("model", "regularizer", "optimizer", "marker"));
        }
    }

    @Test
    @Tag("long")
    void eachIsInstalledAndTriedAsItsReadmeSays() throws Exception {
        try (ShellSession shell = new ShellSession(Checkout.installed(""), folder)) {
            for (String kind : KINDS) {
                shell.ask("bundle install '" + jars.resolve(kind + ".jar") + "'");
                if (kind.equals("model") || kind.equals("regularizer")) {
                    shell.ask("check " + stored(kind, "trial.toml"));
                }
                String command = kind.equals("reader")
                        ? "invert " + stored(kind, "sample.txt")
                        : "run " + stored(kind, "trial.toml");
                fit(shell, command, List.of(kind));
            }
        }
    }

    /** Runs a command that must use the plug-ins of some kinds, and cut chi2 tenfold. */
    private void fit(ShellSession shell, String command, List<String> kinds) throws Exception {
        String out = String.join("-", kinds);
        shell.ask(command + " --out " + out);
        Map<?, ?> summary = new JSONCodec()
                .dec()
                .from(Files.readString(folder.resolve(out).resolve("summary.json")))
                .get(Map.class);
        for (String kind : kinds) {
            assertThat(at(summary, "services", kind, "bundle")).isEqualTo("old-" + kind);
        }
        assertThat(((Number) at(summary, "misfit", "chi2")).doubleValue())
                .isLessThan(((Number) at(summary, "misfit", "initial_chi2")).doubleValue() / 10);
    }

    private static Object at(Object json, String... keys) {
        Object value = json;
        for (String key : keys) {
            value = ((Map<?, ?>) value).get(key);
        }
        return value;
    }

    private static Path jarOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static String stored(String kind, String file) {
        return "'" + STORED.resolve("old-" + kind).resolve(file) + "'";
    }
}
