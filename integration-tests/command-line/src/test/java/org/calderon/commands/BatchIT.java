package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchIT {
    private static final String STUDY = TestBundle.STUDY.replace("spring", "h1");

    private final LiveRuntime runtime = WarmTerminal.RUNTIME;

    @TempDir
    Path folder;

    @Test
    void aGridGivesTheResultsOfSingleRunsAndOnlyNewValuesAreRunLater() throws IOException {
        Path study = Files.writeString(folder.resolve("disc.toml"), STUDY);
        Path out = folder.resolve("out");
        runtime.calderon("batch", study, "--grid", "noise.seed=1,2", "--jobs", 2, "--out", out)
                .succeeded();
        ResultFolder single = new ResultFolder(folder.resolve("single"));
        runtime.calderon("run", study, "--set", "noise.seed=2", "--out", single.path())
                .succeeded();

        for (String name : List.of("fields.csv", "predicted.csv", "study.toml")) {
            assertThat(out.resolve("disc_noise.seed=2/" + name)).hasSameBinaryContentAs(single.file(name));
        }
        ResultFolder table = new ResultFolder(out);
        assertThat(table.column("results.csv", "noise.seed")).containsExactly(1, 2);
        assertThat(table.column("results.csv", "chi2")).doesNotHaveDuplicates().endsWith(single.number("/misfit/chi2"));
        assertThat(table.column("results.csv", "conductivity_error"))
                .endsWith(single.number("/fields/conductivity/relative_error"));

        Files.delete(out.resolve("disc_noise.seed=1/summary.json"));
        Outcome later = runtime.calderon("batch", study, "--grid", "noise.seed=1,2,3", "--out", out);
        assertThat(later.succeeded().err()).contains("seed=1", "seed=3").doesNotContain("seed=2");
        assertThat(runtime.calderon("batch", study, "--grid", "noise.seed=2", "--set", "noise.peak=0.02", "--out", out)
                        .err())
                .contains("1 to run");
    }

    @Test
    void aBadFileStopsNoOtherAndOnlyChangedFilesAreRunLater() throws IOException {
        Path study = Files.writeString(folder.resolve("disc.toml"), STUDY);
        runtime.calderon("simulate", study, "--out", folder.resolve("made")).succeeded();
        Path made = folder.resolve("made/data.csv");
        Path data = Files.createDirectory(folder.resolve("data"));
        Files.writeString(data.resolve("a.csv"), "torn");
        Files.copy(made, data.resolve("b.csv"));
        Files.writeString(data.resolve("README.md"), "Two recordings");
        Path out = folder.resolve("out");
        Object[] command = {"batch", data, "--set", "optimizer.max_iterations=1", "--out", out};

        Outcome first = runtime.calderon(command);
        assertThat(first.status()).as("%s", first).isEqualTo(1);
        assertThat(first.out()).contains("1 of 2 jobs done", "a.csv: no installed reader");
        assertThat(out.resolve("b/result.png")).exists();

        Files.write(data.resolve("a.csv"), Files.readAllBytes(made));
        command[1] = data + "/*.csv";
        assertThat(runtime.calderon(command).succeeded().out()).contains("2 of 2 jobs done, 1 by an earlier call");

        Files.writeString(data.resolve("b.csv"), "torn");
        assertThat(runtime.calderon(command).out()).contains("1 of 2 jobs done, 1 by an earlier call", "b.csv: no");
    }

    @Test
    void mistakesInTheBatchAsAWholeAreRefusedBeforeAnyJob() throws IOException {
        Path study = Files.writeString(folder.resolve("disc.toml"), STUDY);
        Path out = folder.resolve("out");
        runtime.calderon("batch", study, "--grid", "noise.sead=1,2", "--out", out)
                .refused("Did you mean noise.seed?");
        runtime.calderon("batch", study, "--grid", "noise.seed=1", "--set", "noise.seed=2", "--out", out)
                .refused("given twice");
        runtime.calderon("batch", folder + "/*.mat", "--out", out).refused("no file matches");
        runtime.calderon("batch", study, "--reference", "absent.mat", "--out", out)
                .refused("absent.mat");
        runtime.calderon("batch", study, "--out", folder).refused("neither empty nor a Calderon batch");
        assertThat(out).doesNotExist();
    }

    @Test
    @Tag("long")
    void aSignalSavesTheRunningJobAndStartsNoOther() throws IOException {
        Terminal terminal = new Terminal(folder).brief();
        Path script = terminal.write("script", """
                "$1" batch "$2" --grid noise.seed=1,2 --jobs 1 --set optimizer.use=ncg --set optimizer.max_iterations=9999 2>log &
                until grep -qs 'to run' log || ! kill -0 $!; do sleep 0.1; done
                sleep 0.5
                kill $!
                wait $!
                """);

        Outcome batch = terminal.run(
                Path.of("/bin/sh"), script, Checkout.installed("bin/calderon"), Checkout.path("examples/tank.toml"));

        assertThat(batch.status()).as("%s", batch).isEqualTo(1);
        List<String> rows = Files.readAllLines(folder.resolve("batch-result/results.csv"));
        assertThat(rows.get(1)).contains(",interrupted,");
        assertThat(rows.get(2)).contains(",pending,");
    }
}
