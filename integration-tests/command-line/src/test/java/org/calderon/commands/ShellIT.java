package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
class ShellIT {
    @TempDir
    Path folder;

    @Test
    void aScriptUsesADeployedBundleAndGoesOnAfterAMistake() throws IOException {
        Terminal terminal = new Terminal(folder).brief();
        TestBundle spring = TestBundle.compile(folder, "return 1");
        spring.write(folder.resolve("spring.jar"));
        spring.with("Bundle-Version", "2.0.0").write(folder.resolve("next.jar"));
        terminal.write("study.toml", TestBundle.STUDY);
        // The pipe stays open until the first run has ended, and only then is the next version deployed.
        Path script = terminal.write("script", """
                {
                    echo 'bundle install spring.jar'
                    echo 'rnu study.toml'
                    echo 'run study.toml --out first'
                    for i in $(seq 600); do [ -f first/summary.json ] || sleep 0.2; done
                    cp next.jar .calderon/deploy/.part && mv .calderon/deploy/.part .calderon/deploy/next.jar
                    echo 'lb -s | grep acme'
                    echo 'start run study.toml --out stopped --set optimizer.use=ncg --set optimizer.max_iterations=9999; cancel 1'
                    echo 'run study.toml --out second &'
                } | "$1" shell
                """);

        Outcome shell = terminal.run(Path.of("/bin/sh"), script, Checkout.installed("bin/calderon"));

        assertThat(shell.status()).as("%s", shell).isEqualTo(2);
        assertThat(shell.err()).contains("Did you mean 'run'?", "deployed acme.spring 2.0.0");
        assertThat(shell.out())
                .contains("acme.spring (2.0.0)", "[1] cancelled", "[2] done")
                .doesNotContain("gogo");
        assertThat(terminal.result("first")
                        .summary()
                        .at("/services/regularizer/version")
                        .asText())
                .isEqualTo("1.0.0");
        assertThat(terminal.result("second")
                        .summary()
                        .at("/services/regularizer/version")
                        .asText())
                .isEqualTo("2.0.0");
        assertThat(terminal.result("stopped").summary().path("status").asText()).isEqualTo("interrupted");

        // The installed bundle is kept for later commands. Once damaged, it is reported and can still be removed.
        Files.writeString(folder.resolve(".calderon/bundles/acme.spring-1.0.0.jar"), "torn");
        Outcome removal = terminal.calderon("bundle", "remove", "acme.spring").succeeded();
        assertThat(removal.err()).contains("warning: ", "acme.spring-1.0.0.jar");
        assertThat(folder.resolve(".calderon/bundles")).isEmptyDirectory();
    }

    @Test
    void cancelAndExitEndRunsThatLoop() throws IOException {
        Terminal terminal = new Terminal(folder).with("CALDERON_OPTS", "-XX:TieredStopAtLevel=1 -Dcalderon.patience=3");
        TestBundle.compile(folder, "System.err.println(\"looping\"); while (this != null) {} return 1")
                .write(folder.resolve(".calderon/bundles/spring.jar"));
        terminal.write("study.toml", TestBundle.STUDY);
        Path script = terminal.write("script", """
                loops() { for i in $(seq 600); do [ "$(grep -c looping log)" -ge $1 ] || sleep 0.2; done; }
                : >log
                {
                    echo 'run study.toml --out first &'
                    loops 1
                    echo 'cancel 1; wait; run study.toml --out second &'
                    loops 2
                    echo exit
                } | "$1" shell 2>>log
                """);

        Outcome shell = terminal.run(Path.of("/bin/sh"), script, Checkout.installed("bin/calderon"));

        assertThat(shell.succeeded().out()).contains("[1] cancelled", "[2] cancelled");
        assertThat(folder.resolve("log"))
                .content()
                .contains(
                        "[1] calderon: bundle acme.spring 1.0.0, at Spring.java:", "[2] calderon: bundle acme.spring");
    }

    @Test
    void aSignalSavesTheLastIterate() throws IOException {
        Terminal terminal = new Terminal(folder).brief();
        // A script's background jobs ignore Ctrl-C, so this sends the request to terminate, which is handled alike.
        Path script = terminal.write("script", """
                "$1" run "$2" --out result --set optimizer.use=ncg --set optimizer.max_iterations=9999 2>log &
                until grep -qs 'iteration 1:' log || ! kill -0 $!; do sleep 0.1; done
                kill $!
                wait $!
                """);

        Outcome run = terminal.run(
                Path.of("/bin/sh"), script, Checkout.installed("bin/calderon"), Checkout.path("examples/tank.toml"));

        assertThat(run.status()).as("%s", run).isEqualTo(1);
        ResultFolder result = terminal.result("result");
        assertThat(result.summary().path("status").asText()).isEqualTo("interrupted");
        assertThat(result.number("/misfit/chi2")).isLessThan(result.number("/misfit/initial_chi2"));
    }
}
