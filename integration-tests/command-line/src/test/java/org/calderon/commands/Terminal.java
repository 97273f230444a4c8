package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.calderon.testing.Checkout;
import org.calderon.testing.LongTests;

/** Runs programs in a working folder, as a user at a shell does. */
record Terminal(Path folder, Map<String, String> environment) {
    /**
     * A JVM's long tests share one archive of classes, which the short ones are too few to repay. The first to need it
     * waits for it, so that no process is left behind.
     */
    static final Path CACHE =
            Checkout.path("integration-tests/command-line/target/cache-" + System.getProperty("fork", "all"));

    private static final long HUNG_MINUTES = 5;

    Terminal(Path folder) {
        this(folder, Map.of("JAVA_HOME", System.getProperty("java.home")));
    }

    /** The same with one more environment variable. */
    Terminal with(String name, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(name, value);
        return new Terminal(folder, more);
    }

    /** The same for small jobs, which end before the optimising compiler pays for itself. */
    Terminal brief() {
        return with("CALDERON_OPTS", "-XX:TieredStopAtLevel=1 -Dcalderon.kernels=plain");
    }

    /** Runs the distribution's {@code bin/calderon}. Arguments may be paths, numbers or text. */
    Outcome calderon(Object... arguments) {
        return run(Checkout.installed("bin/calderon"), arguments);
    }

    Outcome run(Path program, Object... arguments) {
        List<String> command = Stream.concat(Stream.of(program), Stream.of(arguments))
                .map(Object::toString)
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("CALDERON_HOME", folder.resolve(".calderon").toString());
        builder.environment().put("CALDERON_CACHE", LongTests.enabled() ? CACHE.toString() : "off");
        builder.environment().put("CALDERON_CACHE_WAIT", "1");
        builder.environment().putAll(environment);
        try {
            Path out = Files.createTempFile("calderon-", ".out");
            Path err = Files.createTempFile("calderon-", ".err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                assertThat(process.waitFor(HUNG_MINUTES, TimeUnit.MINUTES))
                        .as("%s ends", command)
                        .isTrue();
                return new Outcome(command, process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Writes a file into the working folder. */
    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    ResultFolder result(String name) {
        return new ResultFolder(folder.resolve(name));
    }
}
