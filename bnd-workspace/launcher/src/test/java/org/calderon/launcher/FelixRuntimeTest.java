package org.calderon.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FelixRuntimeTest {
    private static final String PATIENCE = "calderon.patience";

    @TempDir
    Path folder;

    /** Publishes a greeting, as the only class of a bundle. */
    public static final class Greeter implements BundleActivator {
        @Override
        public void start(BundleContext context) {
            if (context.getBundle().getSymbolicName().equals("broken")) {
                throw new IllegalStateException("no licence");
            }
            switch (context.getBundle().getSymbolicName()) {
                case "exits" -> System.exit(0);
                case "loops" -> {
                    while (context != null) {
                        Thread.onSpinWait();
                    }
                }
                // Nothing can wake this.
                case "blocks" -> new CompletableFuture<String>().join();
                default -> {}
            }
            context.registerService(String.class, "hello", null);
        }

        @Override
        public void stop(BundleContext context) {
            if (context.getBundle().getSymbolicName().equals("lingers")) {
                new CompletableFuture<String>().join();
            }
        }
    }

    @Test
    void startsBundlesAndAttachesFragmentsInAnyOrder() throws Exception {
        bundle("a", "Import-Package: from.fragment");
        bundle("b");
        bundle("c", "Fragment-Host: b", "Export-Package: from.fragment");
        try (FelixRuntime runtime = start()) {
            assertThat(runtime.problems()).isEmpty();
            assertThat(runtime.context().getBundles())
                    .extracting(Bundle::getState)
                    .containsExactly(Bundle.ACTIVE, Bundle.ACTIVE, Bundle.ACTIVE, Bundle.RESOLVED);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "two words", "a+b 100% #1"})
    void findsServicesWhereverItIsInstalled(String name) throws Exception {
        folder = Files.createDirectory(folder.resolve(name));
        greeter("greeter");
        try (FelixRuntime runtime = start()) {
            assertThat(runtime.service(String.class, "(service.id=*)")).contains("hello");
            assertThat(runtime.service(String.class, "(name=other)")).isEmpty();
        }
    }

    @Test
    void offersBothGenerationsOfSlf4jAndTheVectorApi() throws Exception {
        bundle("old", "Import-Package: org.slf4j;version=\"[1.7,2)\"");
        bundle("new", "Import-Package: org.slf4j;version=\"[2,3)\",jdk.incubator.vector");
        try (FelixRuntime runtime = start()) {
            assertThat(runtime.context().getBundles())
                    .hasSize(3)
                    .allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
        }
    }

    @Test
    void eachFaultyJarGetsOneLineAndTheRestStart() throws Exception {
        greeter("broken");
        greeter("sound");
        bundle("needy", "Import-Package: org.slf4j,org.absent");
        Files.writeString(folder.resolve("torn.jar"), "PK");
        new JarOutputStream(Files.newOutputStream(folder.resolve("plain.jar")), new Manifest()).close();
        try (FelixRuntime runtime = start()) {
            assertThat(runtime.service(String.class, "(service.id=*)")).contains("hello");
            assertThat(runtime.problems())
                    .satisfiesExactlyInAnyOrder(
                            line -> assertThat(line).contains("broken did not start", "no licence"),
                            line -> assertThat(line)
                                    .contains("needy", "org.absent")
                                    .doesNotContain("slf4j"),
                            line -> assertThat(line).contains("torn.jar cannot be installed"),
                            line -> assertThat(line).contains("plain.jar is not a bundle"))
                    .allSatisfy(line -> assertThat(line).hasLineCount(1));
        }
    }

    @Test
    void runtimesShareAFolderAndLeaveNothingBehind() throws Exception {
        greeter("greeter");
        try (FelixRuntime first = start()) {
            Path storage;
            try (FelixRuntime second = start()) {
                storage = Path.of(second.context().getProperty(Constants.FRAMEWORK_STORAGE));
                assertThat(storage).isDirectory();
            }
            assertThat(storage).doesNotExist();
            assertThat(first.service(String.class, "(service.id=*)")).contains("hello");
        }
        assertThat(folder.toFile().list()).containsExactly("greeter.jar");
    }

    @ParameterizedTest
    @CsvSource({"exits, System.exit(0)", "loops, did not return within 0.2 s"})
    void aFaultyActivatorIsNamedAndItsBundleCanBeRemoved(String name, String fault) throws Exception {
        Installation installation = installationWith(name);

        try (FelixRuntime runtime = FelixRuntime.start(installation)) {
            assertThat(runtime.problems()).singleElement(STRING).contains(name + " did not start", fault);
            Files.delete(folder.resolve(name + ".jar"));
            runtime.service(Runnable.class, "(calderon.reload=true)")
                    .orElseThrow()
                    .run();
            assertThat(runtime.problems()).isEmpty();
            assertThat(runtime.context().getBundles()).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocks", "lingers"})
    @Tag("long")
    void aBundleThatCannotBeStoppedHoldsUpNeitherTheRuntimeNorTheJvm(String name) throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();

        try (FelixRuntime runtime = FelixRuntime.start(installationWith(name))) {
            Files.setLastModifiedTime(folder.resolve(name + ".jar"), FileTime.fromMillis(0));
            runtime.service(Runnable.class, "(calderon.reload=true)")
                    .orElseThrow()
                    .run();
            assertThat(runtime.problems()).singleElement(STRING).contains(name + ".jar", "stuck");
        }

        assertThat(Thread.getAllStackTraces().keySet())
                .allMatch(thread -> before.contains(thread) || thread.isDaemon());
    }

    @Test
    void anImporterIsWiredToALibrarysReleaseAndNotToItsSnapshot() throws Exception {
        Installation installation = installationWith();
        for (String version : List.of("1.0.0.SNAPSHOT", "1.0.0")) {
            bundle("library", "Bundle-Version: " + version, "Export-Package: shared;version=1");
            Files.move(folder.resolve("library.jar"), folder.resolve("library-" + version + ".jar"));
        }
        bundle("user", "Import-Package: shared");

        try (FelixRuntime runtime = FelixRuntime.start(installation)) {
            assertThat(runtime.context().getBundle(3).adapt(BundleWiring.class).getRequiredWires(null))
                    .extracting(wire -> wire.getProvider().getVersion().toString())
                    .containsExactly("1.0.0");
        }
    }

    @Test
    void aPatienceThatIsNoTimeIsRefused() {
        System.setProperty(PATIENCE, "soon");

        assertThatThrownBy(this::start).hasMessageContaining("-Dcalderon.patience=soon");
    }

    @AfterEach
    void restorePatience() {
        System.clearProperty(PATIENCE);
    }

    @Test
    void aMissingFolderIsNamed() {
        folder = folder.resolve("absent");
        assertThatThrownBy(this::start).isInstanceOf(IOException.class).hasMessageContaining(folder.toString());
    }

    /** An empty distribution, with greeters in a home folder. Further bundles go there too. */
    private Installation installationWith(String... greeters) throws IOException {
        System.setProperty(PATIENCE, "0.2");
        Installation installation = new Installation(folder, folder.resolve("home"), false);
        Files.createDirectory(folder.resolve("bundles"));
        folder = Files.createDirectories(folder.resolve("home/bundles"));
        for (String name : greeters) {
            greeter(name);
        }
        return installation;
    }

    private FelixRuntime start() throws IOException, BundleException {
        return FelixRuntime.start(List.of(folder));
    }

    private void greeter(String name) throws IOException {
        bundle(name, "Bundle-Activator: " + Greeter.class.getName(), "Import-Package: org.osgi.framework");
    }

    private void bundle(String name, String... headers) throws IOException {
        String text = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + "\n"
                + String.join("\n", headers) + "\n";
        Manifest manifest = new Manifest(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        String entry = Greeter.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name + ".jar")), manifest);
                InputStream code = Greeter.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
        }
    }
}
