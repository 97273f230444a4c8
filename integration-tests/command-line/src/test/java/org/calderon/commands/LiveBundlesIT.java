package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LiveBundlesIT {
    private static final String PIN = "calderon.pin.regularizer.spring";

    private Path sources;
    private TestBundle soft;
    private TestBundle stiff;
    private Path home;
    private LiveRuntime live;
    private Path folder;

    @BeforeAll
    void start(@TempDir Path shared) throws Exception {
        sources = shared;
        soft = TestBundle.compile(sources, "return 1");
        stiff = TestBundle.compile(sources, "return 1e4");
        home = Files.createDirectory(shared.resolve("home"));
        live = LiveRuntime.start(home);
    }

    @BeforeEach
    void writeStudy(@TempDir Path own) throws IOException {
        folder = own;
        Files.writeString(folder.resolve("study.toml"), TestBundle.STUDY);
    }

    @AfterEach
    void emptyHome() throws IOException {
        System.getProperties().remove(TestBundle.PROBE);
        System.clearProperty(PIN);
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.delete(file);
            }
        }
        live.reload();
    }

    @AfterAll
    void stop() {
        live.close();
    }

    @Test
    void anUpdateChangesTheNextRunAndARemovalEndsItsUse() throws IOException {
        assertThat(install(soft).succeeded().out()).contains("installed acme.spring 1.0.0", "regularizer spring");
        run().succeeded();
        double softMisfit = result().number("/misfit/chi2");

        assertThat(install(stiff).succeeded().out()).contains("updated");
        run().succeeded();
        assertThat(result().number("/misfit/chi2")).isGreaterThan(2 * softMisfit);

        live.calderon("bundle", "remove", "spring").succeeded();
        run().refused("spring");
    }

    @Test
    @Tag("long")
    void aRefusedJarLeavesTheInstallationAsItWas() throws IOException {
        install(soft).succeeded();
        Path kept = home.resolve("bundles/acme.spring-1.0.0.jar");
        byte[] before = Files.readAllBytes(kept);
        Bundle[] running = live.felix().context().getBundles();

        live.calderon("bundle", "install", folder.resolve("study.toml")).refused("not a bundle");
        install(stiff.with("Bundle-SymbolicName", "")).refused("not a bundle");
        install(stiff.importing("org.absent")).refused("nothing provides the package org.absent");
        install(stiff.importing("org.calderon.mesh;version=\"[99,100)\""))
                .refused("99", "org.calderon.mesh", "incompatible");
        install(stiff.with("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\""))
                .refused("Java 99");
        assertThat(install(stiff.with("Import-Package", "org.calderon.api")).status())
                .isEqualTo(2);

        assertThat(home.resolve("bundles").toFile().list()).hasSize(1);
        assertThat(kept).hasBinaryContent(before);
        assertThat(live.felix().context().getBundles()).containsExactly(running);
    }

    @Test
    void theHigherVersionWinsUnlessOneIsPinned() throws IOException {
        place(stiff.with("Bundle-Version", "1.10.0"), "new.jar");
        place(soft.with("Bundle-Version", "1.9.0"), "old.jar");
        assertThat(versionUsed()).isEqualTo("1.10.0");
        live.calderon("bundle", "remove", "spring").refused("1.9.0", "1.10.0");
        live.calderon("bundle", "pin", "spring@3").refused("1.9.0", "1.10.0");

        live.calderon("bundle", "pin", "spring@1.9").succeeded();
        assertThat(versionUsed()).isEqualTo("1.9.0");
        live.calderon("bundle", "unpin", "spring").succeeded();
        assertThat(versionUsed()).isEqualTo("1.10.0");

        live.calderon("bundle", "pin", "spring@1.10.0").succeeded();
        assertThat(live.calderon("bundle", "remove", "acme.spring", "1.10.0")
                        .succeeded()
                        .out())
                .contains("unpinned");
        assertThat(versionUsed()).isEqualTo("1.9.0");
    }

    @Test
    void aTieIsRefusedUntilTheUserDecidesIt() throws IOException {
        place(soft.with("Bundle-SymbolicName", "spring"), "first.jar");
        assertThat(install(stiff).succeeded().err()).contains("warning: ", "acme.spring 1.0.0 and by spring 1.0.0");

        run().refused("acme.spring 1.0.0 and by spring 1.0.0", "calderon bundle pin spring@acme.spring");
        run("--set", "regularizer.use=spring@1.0.0").refused("as in spring@acme.spring");
        live.calderon("bundle", "pin", "spring@1.0.0").refused("several", "spring@spring@1.0.0");
        assertThat(live.calderon("services", "spring").succeeded().out())
                .contains("(acme.spring 1.0.0)", "(spring 1.0.0)");
        assertThat(bundleUsed("--set", "regularizer.use=spring@spring")).isEqualTo("spring");

        live.calderon("bundle", "pin", "spring@acme.spring").succeeded();
        assertThat(bundleUsed()).isEqualTo("acme.spring");
        live.calderon("bundle", "pin", "spring@spring@1.0.0").succeeded();
        assertThat(bundleUsed()).isEqualTo("spring");

        Files.delete(home.resolve("bundles/first.jar"));
        live.reload();
        run().refused("pinned to spring@1.0.0", "calderon bundle unpin spring");
    }

    @Test
    void eachSuggestionOfRemoveIsAccepted() throws IOException {
        place(soft, "a.jar");
        place(soft, "copy-of-a.jar");
        place(soft.with("Bundle-Version", "1.0.0.SNAPSHOT"), "b.jar");
        // Its symbolic name is also that of the service which all of them offer.
        place(soft.with("Bundle-SymbolicName", "spring"), "c.jar");

        live.calderon("bundle", "remove", "absent")
                .refused("Give one of: acme.spring@1.0.0.SNAPSHOT, acme.spring@1.0.0, spring@1.0.0.");
        for (String suggestion : List.of("spring@1.0.0", "acme.spring 1.0.0", "acme.spring@1.0.0.SNAPSHOT")) {
            assertThat(live.calderon("bundle", "remove", suggestion).succeeded().out())
                    .contains("removed " + suggestion.replace('@', ' '));
        }
        assertThat(home.resolve("bundles")).isEmptyDirectory();
    }

    @Test
    void aReleaseWinsOverItsSnapshotsButNotOverThoseOfTheNext() throws IOException {
        place(soft.with("Bundle-Version", "1.0.0.SNAPSHOT"), "a.jar");
        place(soft, "b.jar");
        assertThat(versionUsed()).isEqualTo("1.0.0");
        assertThat(live.calderon("bundle", "list").err()).contains("comes from acme.spring 1.0.0, the latest");

        place(soft.with("Bundle-Version", "1.0.1.202601011200"), "c.jar");
        assertThat(versionUsed()).isEqualTo("1.0.1.202601011200");
    }

    @Test
    @Tag("long")
    void pinsBelongToOneRuntimeAndAPropertyGoesBeforeThem() throws Exception {
        place(soft, "old.jar");
        place(soft.with("Bundle-Version", "2.0.0"), "new.jar");
        live.calderon("bundle", "pin", "spring@1").succeeded();
        LiveRuntime first = live;
        live = LiveRuntime.start(home);
        first.close();
        assertThat(versionUsed()).isEqualTo("1.0.0");
        assertThat(System.getProperty(PIN)).isNull();

        System.setProperty(PIN, "2.0.0");
        assertThat(versionUsed()).isEqualTo("2.0.0");
    }

    @Test
    void aBundleThatWouldOfferNothingOrNeedsInternalsIsRefused() throws IOException {
        TestBundle nameless = soft.describing("name=\"name\"", "name=\"title\"");
        install(nameless).refused("acme.Spring", "has no name", "@Name");
        install(soft.describing("name=\"acme", "configuration-policy=\"require\" $0"))
                .refused("configurationPolicy");
        install(soft.with("Service-Component", "OSGI-INF/absent.xml")).refused("OSGI-INF/absent.xml");
        install(soft.importing("org.calderon.internal.host")).refused("org.calderon.internal.host", "may change");

        place(nameless, "nameless.jar");
        place(soft.with("Bundle-Version", "2").describing("<service>.*</service>", ""), "b.jar");
        assertThat(live.felix().problems())
                .satisfiesExactly(
                        line -> assertThat(line).contains("acme.spring 1.0.0", "@Name"),
                        line -> assertThat(line).contains("acme.spring 2.0.0", "publishes no service"));
        assertThat(live.calderon("bundle", "list").out().lines()).hasSize(2).allMatch(line -> line.contains("broken"));
    }

    @Test
    void aRunWhoseBundleIsRemovedSavesItsLastIterate() throws IOException {
        place(soft, "spring.jar");
        AtomicBoolean removed = new AtomicBoolean();
        probe(spring -> {
            boolean optimizing = Stream.of(new Throwable().getStackTrace())
                    .anyMatch(frame -> frame.getClassName().startsWith("org.calderon.optimizer."));
            if (optimizing && !removed.getAndSet(true)) {
                CompletableFuture.runAsync(() ->
                                live.calderon("bundle", "remove", "spring").succeeded())
                        .join();
            }
        });

        assertThat(run().status()).isEqualTo(1);
        assertThat(result().summary().path("status").asText()).isEqualTo("interrupted");
        assertThat(result().number("/misfit/chi2")).isLessThan(result().number("/misfit/initial_chi2"));
        assertThat(result().column("fields.csv", "conductivity")).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"return Double.NaN", "throw new IllegalStateException()"})
    void aFaultyPlugInFailsOnlyItsOwnRunAndIsNamed(String fault) throws IOException {
        place(TestBundle.compile(sources, fault), "spring.jar");

        Outcome failed = run();
        assertThat(failed.status()).as("%s", failed).isEqualTo(1);
        assertThat(failed.err()).containsPattern("calderon: .*spring").doesNotContain("\tat ");
        run("--set", "regularizer.use=l2").succeeded();
    }

    @Test
    @Tag("long")
    void aRemovedFeatureLeavesWhatOthersNeedAndIsOfferedBack() throws IOException {
        place(soft.importing("org.calderon.timedomain"), "spring.jar");
        live.calderon("feature", "remove", "core").refused("cannot be removed");
        live.calderon("feature", "remove", "waves").succeeded();
        live.calderon("feature", "remove", "eit").succeeded();

        assertThat(live.bundles())
                .contains("org.calderon.timedomain", "org.calderon.model.neumann")
                .doesNotContain("org.calderon.model.wave", "org.calderon.model.cem", "org.calderon.shell");
        assertThat(live.felix().problems()).isEmpty();
        run().refused("calderon feature install eit");
        live.calderon("feature", "install", "eit").succeeded();
        run().succeeded();
    }

    @Test
    @Tag("long")
    void aHundredRoundsLeakNoClassLoaderOrThread() throws Exception {
        Set<ClassLoader> loaders = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
        AtomicInteger seen = new AtomicInteger();
        probe(spring -> seen.addAndGet(loaders.add(spring.getClass().getClassLoader()) ? 1 : 0));
        Set<Thread> threads = Set.of();
        for (int round = 0; round < 100; round++) {
            // Most rounds skip the trial in a second framework, which costs more than all the rest.
            if (round % 50 == 0) {
                install(soft).succeeded();
            } else {
                place(soft, "spring.jar");
            }
            run("--set", "optimizer.max_iterations=1").succeeded();
            live.calderon("bundle", "remove", "spring").succeeded();
            if (round == 0) {
                threads = threads();
            } else if (round == 5) {
                // Drawing takes far longer than so small an inversion.
                live.bundle("org.calderon.report").uninstall();
            }
        }

        for (int attempt = 0; attempt < 50 && !(loaders.isEmpty() && threads.containsAll(threads())); attempt++) {
            System.gc();
            Thread.sleep(200);
        }
        assertThat(seen).hasValueGreaterThanOrEqualTo(100);
        assertThat(loaders).isEmpty();
        assertThat(threads()).isSubsetOf(threads);
        // The other tests get the bundle that draws back.
        live.close();
        live = LiveRuntime.start(home);
    }

    /** All but the workers of the JDK's common pool, which come and go. */
    private static Set<Thread> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !thread.getName().startsWith("ForkJoinPool.commonPool"))
                .collect(Collectors.toSet());
    }

    private static void probe(Consumer<Object> probe) {
        System.getProperties().put(TestBundle.PROBE, probe);
    }

    private Outcome install(TestBundle bundle) throws IOException {
        return live.calderon("bundle", "install", bundle.write(folder.resolve("spring.jar")));
    }

    private void place(TestBundle bundle, String name) throws IOException {
        bundle.write(home.resolve("bundles").resolve(name));
        live.reload();
    }

    private Outcome run(String... options) {
        return live.calderon(Stream.concat(
                        Stream.of("run", folder.resolve("study.toml"), "--out", result().path()), Stream.of(options))
                .toArray());
    }

    private String versionUsed() throws IOException {
        run().succeeded();
        return result().summary().at("/services/regularizer/version").asText();
    }

    private String bundleUsed(String... options) throws IOException {
        run(options).succeeded();
        return result().summary().at("/services/regularizer/bundle").asText();
    }

    private ResultFolder result() {
        return new ResultFolder(folder.resolve("result"));
    }
}
