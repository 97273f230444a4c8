package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive of classes that {@code bin/calderon} keeps in the user's cache. */
class ClassArchiveIT {
    private static final String ARCHIVED = "org.calderon.cli.Calderon source: shared objects file";

    @TempDir
    Path folder;

    @Test
    @Tag("long")
    void bundleClassesComeFromTheArchiveUnlessItIsDamaged() throws IOException {
        Terminal terminal = new Terminal(folder).with("CALDERON_OPTS", "-Xlog:class+load:file=loaded::filecount=0");
        terminal.calderon("--version").succeeded();
        assertThat(folder.resolve("loaded")).content().contains(ARCHIVED);

        // With its date kept, only the checksum can tell.
        terminal.run(Path.of("cp"), "-pR", Terminal.CACHE, "cache").succeeded();
        for (Path archive : archives()) {
            FileTime date = Files.getLastModifiedTime(archive);
            byte[] bytes = Files.readAllBytes(archive);
            Arrays.fill(bytes, bytes.length / 4, bytes.length / 2, (byte) 1);
            Files.delete(archive);
            Files.setLastModifiedTime(Files.write(archive, bytes), date);
        }
        Files.delete(folder.resolve("loaded"));
        Outcome damaged = terminal.with("CALDERON_CACHE", "cache").calderon("--version");
        assertThat(damaged.succeeded().err()).isEmpty();
        assertThat(folder.resolve("loaded")).content().doesNotContain(ARCHIVED);
    }

    @Test
    void startsAtTheSameTimeShareOneRehearsalAndDoNotWaitForIt() throws IOException {
        Terminal terminal = withFakeJava("until [ -f \"$JAVA_HOME/go\" ]; do sleep 0.05; done; echo 1 >classes.jsa");
        Path script = terminal.write("script", """
                for k in 1 2 3 4; do CALDERON_CACHE_WAIT= "$1" & done
                wait
                : >jdk/go
                for k in $(seq 600); do "$1" | grep SharedArchiveFile && break; sleep 0.05; done
                while [ -d "$(echo cache/*/work)" ]; do sleep 0.05; done
                """);
        Outcome starts = terminal.run(Path.of("/bin/sh"), script, Checkout.installed("bin/calderon"));
        assertThat(starts.succeeded().out().lines().map(line -> line.contains("SharedArchiveFile")))
                .containsExactly(false, false, false, false, true);
        assertThat(rehearsals()).isEqualTo(1);
    }

    @Test
    void anotherJavaOrAChangedArchiveCallsForANewOne() throws IOException {
        Terminal terminal = withFakeJava("echo 1 >classes.jsa");
        terminal.calderon();
        terminal.calderon();
        assertThat(rehearsals()).isEqualTo(1);
        Files.setLastModifiedTime(folder.resolve("jdk/bin/java"), FileTime.fromMillis(0));
        terminal.calderon();
        assertThat(rehearsals()).isEqualTo(2);
        Files.setLastModifiedTime(archives().get(0), FileTime.fromMillis(0));
        terminal.calderon();
        assertThat(rehearsals()).isEqualTo(3);
        Path archive = archives().get(0);
        FileTime date = Files.getLastModifiedTime(archive);
        Files.setLastModifiedTime(Files.writeString(archive, "1"), date);
        assertThat(terminal.calderon().out()).contains("SharedArchiveFile");
        assertThat(rehearsals()).isEqualTo(4);
    }

    @Test
    void aFailedRehearsalOrAnUnusableCacheChangesNothingElse() throws IOException {
        Terminal terminal = withFakeJava("echo torn >classes.jsa; exit 1");
        for (String cache : List.of("cache", "cache", "off", "jdk/release/cache")) {
            Outcome start = terminal.with("CALDERON_CACHE", cache).calderon().succeeded();
            assertThat(start.out()).contains("calderon-launcher.jar").doesNotContain("SharedArchiveFile");
            assertThat(start.err()).isEmpty();
        }
        assertThat(rehearsals()).isEqualTo(1);
    }

    /** A Java that prints its arguments or, for a rehearsal, counts it and runs some commands. */
    private Terminal withFakeJava(String rehearsal) throws IOException {
        Terminal terminal = new Terminal(folder)
                .with("JAVA_HOME", folder.resolve("jdk").toString())
                .with("CALDERON_CACHE", "cache");
        terminal.write("jdk/release", "JAVA_VERSION=\"17.0.1\"\n");
        Path java = terminal.write("jdk/bin/java", """
                #!/bin/sh
                case $* in *ArchiveClassesAtExit*) echo >>"$JAVA_HOME/rehearsals"; REHEARSAL ;; *) echo "$*" ;; esac
                """.replace("REHEARSAL", rehearsal));
        assertThat(java.toFile().setExecutable(true)).isTrue();
        return terminal;
    }

    private int rehearsals() throws IOException {
        return Files.readAllLines(folder.resolve("jdk/rehearsals")).size();
    }

    private List<Path> archives() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("cache"))) {
            return files.filter(file -> file.endsWith("classes.jsa")).toList();
        }
    }
}
