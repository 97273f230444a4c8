package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One runtime outlives all that a plug-in does to it. The property "fault.MOMENT" makes the plug-in commit a fault, once. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultyPlugInIT {
    private static final String FAULTS = """
            import java.util.concurrent.*;
            import java.util.function.IntConsumer;
            import org.osgi.framework.*;
            public class Extra implements BundleActivator {
                static final ExecutorService OWN = Executors.newSingleThreadExecutor();
                public void start(BundleContext context) { OWN.execute(() -> {}); at("start"); }
                public void stop(BundleContext context) { OWN.shutdown(); at("stop"); }
                static void at(String moment) {
                    try {
                        switch (String.valueOf(System.getProperties().remove("fault." + moment))) {
                            case "exit" -> System.exit(0);
                            case "halt" -> Runtime.getRuntime().halt(0);
                            case "reference" -> java.util.stream.IntStream.of(0).forEach(Runtime.getRuntime()::exit);
                            case "caught" -> { try { System.exit(0); } catch (Throwable ignored) {} }
                            case "thread" -> { new Thread(() -> System.exit(0)).start(); new CountDownLatch(1).await(); }
                            case "pool" -> { OWN.submit(() -> System.exit(0)); new CountDownLatch(1).await(); }
                            case "reflection" -> System.class.getMethod("exit", int.class).invoke(null, 0);
                            case "loop" -> { while (true) {} }
                            case "parallel" -> org.calderon.linalg.Parallel.forRanges(2, 1, (from, to) -> { while (true) {} });
                            case "sleep" -> { while (true) try { Thread.sleep(1000); } catch (InterruptedException e) {} }
                            case "block" -> new CompletableFuture<String>().join();
                            default -> {}
                        }
                    } catch (InterruptedException | ReflectiveOperationException e) { throw new IllegalStateException(e); }
                }
            }
            """;

    private Path folder;
    private TestBundle plugIn;
    private Path study;
    private LiveRuntime live;

    @BeforeAll
    void start(@TempDir Path temporary) throws Exception {
        folder = temporary;
        plugIn = TestBundle.compile(folder, "Extra.at(\"run\"); return 1", "Extra.at(\"construction\")", FAULTS)
                .importing("org.osgi.framework")
                .with("Bundle-Activator", "acme.Extra");
        plugIn.write(folder.resolve(".calderon/bundles/spring.jar"));
        study = Files.writeString(folder.resolve("study.toml"), TestBundle.STUDY);
        System.setProperty("calderon.patience", "3");
        live = LiveRuntime.start(folder.resolve(".calderon"));
    }

    @AfterEach
    void forgetFaults() {
        System.getProperties().keySet().removeIf(key -> key.toString().startsWith("fault."));
        System.getProperties().remove(TestBundle.PROBE);
    }

    @AfterAll
    void stop() {
        System.clearProperty("calderon.patience");
        live.close();
    }

    @ParameterizedTest
    @CsvSource({
        "run, exit, System.exit(0)",
        "run, halt, Runtime.halt(0)",
        "run, reference, Runtime.exit(0)",
        "run, caught, System.exit(0)",
        "run, thread, System.exit(0)",
        "run, pool, System.exit(0)",
        "construction, exit, System.exit(0)"
    })
    void anExitFailsTheRunAndNamesTheBundle(String moment, String fault, String call) {
        System.setProperty("fault." + moment, fault);

        assertFailed(live.calderon("run", study, "--out", folder.resolve("never")), call + ", at Extra.java:");
        assertThat(folder.resolve("never/summary.json")).doesNotExist();
        live.calderon("run", study, "--out", folder.resolve("next")).succeeded();
        assertThat(live.felix().problems()).isEmpty();
    }

    @Test
    void aBatchGoesOnWithItsOtherJobs() {
        System.setProperty("fault.run", "thread");

        Outcome batch = live.calderon(
                "batch", study, "--grid", "noise.seed=1,2,3", "--jobs", "2", "--out", folder.resolve("batch"));

        assertThat(batch.status()).as("%s", batch).isEqualTo(1);
        assertThat(batch.out()).contains("2 of 3 jobs done", "acme.spring 1.0.0 tried to end the program");
    }

    @Test
    void anExitFailsAnInstallation() throws IOException {
        Path jar = plugIn.with("Bundle-SymbolicName", "acme.other").write(folder.resolve("other.jar"));
        // Only the candidate's component is made in the trial.
        System.setProperty("fault.construction", "exit");

        Outcome install = live.calderon("bundle", "install", jar);

        assertThat(install.status()).as("%s", install).isEqualTo(1);
        assertThat(install.err()).contains("acme.other 1.0.0 tried to end the program", "not installed");
        assertThat(folder.resolve(".calderon/bundles").toFile().list()).containsExactly("spring.jar");
    }

    @Test
    @Tag("long")
    void anExitThatCannotBeRefusedIsStillAFailure() throws IOException {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));

        Outcome run = new Terminal(folder)
                .with("TMPDIR", temporary.toString())
                .with("CALDERON_OPTS", "-XX:TieredStopAtLevel=1 -Dfault.run=reflection")
                .calderon("run", study);

        assertFailed(run, "System.exit");
        assertThat(temporary).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"start, loop", "construction, sleep", "construction, block"})
    @Tag("long")
    void anInstallationThatWouldHangIsRefused(String moment, String fault) throws IOException {
        // The same name and version, so that the trial has no other bundle that would commit the fault.
        Path jar = plugIn.write(folder.resolve("update.jar"));
        System.setProperty("fault." + moment, fault);

        live.calderon("bundle", "install", jar).refused("acme.spring 1.0.0, at Extra.java:", "did not return");
    }

    @Test
    @Tag("long")
    void othersMayChangeTheHomeFolderDuringATrial() throws IOException {
        Path jar = plugIn.write(folder.resolve("update.jar"));
        CompletableFuture<Outcome> meanwhile = new CompletableFuture<>();
        System.getProperties().put(TestBundle.PROBE, (Consumer<Object>)
                spring -> meanwhile.complete(live.calderon("bundle", "unpin", "spring")));

        live.calderon("bundle", "install", jar).succeeded();

        meanwhile.getNow(null).refused("no service of this name is pinned");
    }

    @Test
    @Tag("long")
    void aComponentThatNeverStartsFailsItsRun() {
        System.setProperty("fault.construction", "loop");

        assertFailed(live.calderon("run", study, "--out", folder.resolve("never")), "did not return");
    }

    @ParameterizedTest
    @ValueSource(strings = {"loop", "parallel", "sleep", "block"})
    @Tag("long")
    void aCancelledRunEndsAlthoughItsPlugInDoesNot(String fault) throws IOException {
        System.setProperty("fault.run", fault);
        List<Thread> before = threadsInPlugIn();

        Outcome run = live.cancellable(
                () -> System.getProperty("fault.run") == null, "run", study, "--out", folder.resolve("never"));

        assertFailed(run, "did not return");
        assertThat(threadsInPlugIn()).hasSize(before.size() + (fault.equals("block") ? 1 : 0));
        // A run that was left behind still holds the component, which other tests need to see made.
        plugIn.write(folder.resolve(".calderon/bundles/spring.jar"));
        live.reload();
        live.calderon("run", study, "--out", folder.resolve("next")).succeeded();
    }

    private static List<Thread> threadsInPlugIn() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> Stream.of(thread.getValue())
                        .anyMatch(frame -> frame.getClassName().startsWith("acme.")))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void assertFailed(Outcome outcome, String words) {
        assertThat(outcome.status()).as("%s", outcome).isEqualTo(1);
        assertThat(outcome.err()).doesNotContain("\tat ", "Exception");
        assertThat(outcome.err().lines().filter(line -> line.startsWith("calderon: ")))
                .singleElement(STRING)
                .contains("bundle acme.spring 1.0.0", words);
    }
}
