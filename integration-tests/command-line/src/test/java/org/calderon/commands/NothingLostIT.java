package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes that are stopped, killed, or short of disk or memory. */
@Tag("long")
class NothingLostIT {
    private static final String OPTIONS =
            "-XX:TieredStopAtLevel=1 -Dcalderon.kernels=plain -Dcalderon.checkpoint.seconds=0";

    @TempDir
    Path folder;

    private Terminal terminal() {
        return new Terminal(folder).with("CALDERON_OPTS", OPTIONS);
    }

    /** Runs a script in which "$@" is calderon with these arguments. */
    private Outcome script(String text, Object... arguments) throws IOException {
        return terminal()
                .run(
                        Path.of("/bin/sh"),
                        Stream.concat(
                                        Stream.of(terminal().write("script", text), Checkout.installed("bin/calderon")),
                                        Stream.of(arguments))
                                .toArray());
    }

    private static Object[] command(String study, String settings, String... more) {
        return Stream.of(
                        Stream.of(
                                "run",
                                Checkout.path("examples/quick/" + study + ".toml")
                                        .toString()),
                        Stream.of(("output.picture_width=0 " + settings).split(" ", -1))
                                .flatMap(setting -> Stream.of("--set", setting)),
                        Stream.of(more))
                .flatMap(words -> words)
                .toArray();
    }

    /** The first is killed amid the memory of BFGS, and the second between searches for a weight on refined meshes. */
    @ParameterizedTest
    @CsvSource({
        "wave, regularizer.weight=0.01 optimizer.max_iterations=60 optimizer.tolerance=0, iteration 4:",
        "cem, adapt.levels=5 marker.use=dorfler, Level 2"
    })
    void resumingAfterAKillGivesTheResultOfAnUnbrokenRun(String study, String settings, String moment)
            throws IOException {
        Outcome unbroken =
                terminal().calderon(command(study, settings, "--out", "whole")).succeeded();
        assertThat(folder.resolve("whole.checkpoint")).doesNotExist();

        script("""
                "$@" 2>log &
                until grep -qs '%s' log || ! kill -0 $!; do sleep 0.01; done
                kill -9 $!
                wait $!
                """.formatted(moment), command(study, settings, "--out", "broken"));
        assertThat(folder.resolve("broken")).doesNotExist();

        terminal()
                .calderon(command(study, settings + " noise.seed=7", "--out", "broken", "--resume"))
                .refused("broken.checkpoint", "other settings");
        Outcome resumed = terminal()
                .calderon(command(study, settings, "--out", "broken", "--resume"))
                .succeeded();

        assertThat(resumed.err()).contains("Resuming");
        for (String file : List.of("fields.csv", "predicted.csv", "study.toml")) {
            assertThat(folder.resolve("broken/" + file)).hasSameBinaryContentAs(folder.resolve("whole/" + file));
        }
        assertThat(terminal().result("broken").column("history.csv", "objective"))
                .isEqualTo(terminal().result("whole").column("history.csv", "objective"));
        assertThat(terminal().result("broken").summary().get("notes"))
                .isEqualTo(terminal().result("whole").summary().get("notes"));
        assertThat(unbroken.err()).contains("iteration 1:");
        if (study.equals("cem")) {
            assertThat(resumed.err())
                    .as("finished minimisations are not repeated")
                    .doesNotContain("iteration 1:");
        }
        assertThat(folder.resolve("broken.checkpoint")).doesNotExist();
    }

    @Test
    void ctrlCSavesTheLastIterateAndKeepsTheCheckpoint() throws IOException {
        // Whatever was started in the background ignores Ctrl-C. Where env cannot undo that, TERM has the same effect.
        Outcome stopped = script(
                """
                signal=TERM
                env --default-signal=INT true 2>/dev/null && signal=INT && set -- env --default-signal=INT "$@"
                (until grep -qs 'iteration 2:' log || ! kill -0 $$; do sleep 0.01; done; kill -$signal $$) >/dev/null 2>&1 &
                exec "$@" 2>log
                """,
                command(
                        "wave",
                        "regularizer.weight=0.01 optimizer.use=ncg optimizer.max_iterations=9999 optimizer.tolerance=0",
                        "--out",
                        "out"));

        assertThat(stopped.status()).as("%s", stopped).isEqualTo(1);
        ResultFolder result = terminal().result("out");
        assertThat(result.summary().get("status").asText()).isEqualTo("interrupted");
        double[] chi2 = result.column("history.csv", "chi2");
        assertThat(result.number("/misfit/chi2"))
                .isEqualTo(chi2[chi2.length - 1])
                .isLessThan(result.number("/misfit/initial_chi2"));
        assertThat(folder.resolve("out.checkpoint")).isNotEmptyDirectory();
    }

    /** A limit on the size of files fails a write just as a full disk does, and needs no privileges. */
    @Test
    void aFullDiskIsExplainedAndLeavesTheEarlierResultWhole() throws IOException {
        Object[] command = command("cem", "optimizer.max_iterations=1 regularizer.weight=1", "--out", "out");
        terminal().calderon(command).succeeded();
        String earlier = Files.readString(folder.resolve("out/summary.json"));

        Outcome full = script("ulimit -f 16\nexec \"$@\"\n", command);

        assertThat(full.status()).as("%s", full).isEqualTo(1);
        assertThat(full.err())
                .contains("could not be written to out", "Free some space")
                .doesNotContain("Exception");
        assertThat(folder.resolve("out/summary.json")).hasContent(earlier);
        assertThat(folder.toFile().list()).noneMatch(name -> name.contains("partial"));
    }

    @Test
    void aRunThatCannotFitIsRefusedBeforeItStarts() {
        Outcome refused =
                terminal().with("CALDERON_OPTS", OPTIONS + " -Xmx300m").calderon(command("cem", "truth.nodes=2000000"));
        refused.refused("truth.nodes", "2,000,000 nodes needs about", "-Xmx");
        assertThat(refused.err()).doesNotContain("Simulating");
        terminal()
                .with("CALDERON_OPTS", OPTIONS + " -Xmx300m")
                .calderon(command("cem", "mesh.size=0.002"))
                .refused("mesh.size", "need at least", "-Xmx");
    }
}
