package org.calderon.packaging.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One {@code calderon shell} of any release, which answers many commands for the price of one start. */
final class ShellSession implements AutoCloseable {
    private static final String END = "end-of-answer";

    private final Path errors;
    private final Process process;
    private final Writer input;
    private final BufferedReader output;

    /** Works in a folder, with the user's home in its {@code home}. */
    ShellSession(Path installation, Path folder) throws IOException {
        errors = folder.resolve("errors.log");
        ProcessBuilder builder = new ProcessBuilder(
                        installation.resolve("bin/calderon").toString(), "shell")
                .directory(folder.toFile())
                .redirectError(errors.toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "CALDERON_HOME",
                        folder.resolve("home").toString(),
                        "CALDERON_CACHE",
                        "off",
                        "CALDERON_OPTS",
                        "-XX:TieredStopAtLevel=1 -Dcalderon.kernels=plain -Dfile.encoding=UTF-8"));
        process = builder.start();
        input = process.outputWriter(StandardCharsets.UTF_8);
        output = process.inputReader(StandardCharsets.UTF_8);
        CompletableFuture.delayedExecutor(5, TimeUnit.MINUTES).execute(process::destroyForcibly);
    }

    /** What a command prints on standard output. */
    String ask(String command) throws IOException {
        input.write(command + "\necho " + END + "\n");
        input.flush();
        StringBuilder answer = new StringBuilder();
        for (String line = output.readLine(); !END.equals(line); line = output.readLine()) {
            if (line == null) {
                throw new AssertionError("the shell ended in '" + command + "':\n" + Files.readString(errors));
            }
            answer.append(line).append('\n');
        }
        return answer.toString();
    }

    /** Fails if any command did. */
    @Override
    public void close() throws IOException {
        input.close();
        assertThat(process.onExit().join().exitValue())
                .as(Files.readString(errors))
                .isZero();
    }
}
