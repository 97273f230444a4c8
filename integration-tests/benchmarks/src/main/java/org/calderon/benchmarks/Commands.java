package org.calderon.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Runs other programs. */
final class Commands {
    private Commands() {}

    /** Compiles {@code src/main/c/NAME.c} and returns the program. */
    static Path compile(Path home, String name, String... options) throws IOException, InterruptedException {
        Path source = home.resolve("src/main/c/" + name + ".c");
        Path program = home.resolve("target/" + name);
        List<String> command = new ArrayList<>(List.of("cc", "-o", program.toString(), source.toString()));
        command.addAll(List.of(options));
        command.add("-lm");
        try {
            output(command, Map.of());
        } catch (IOException e) {
            throw new IOException("Cannot compile " + source + ". Install the packages in docs/performance.md.", e);
        }
        return program;
    }

    /** The interpreter that has NumPy, SciPy and Meep: {@code PYTHON}, or else Debian's. */
    static String python() {
        return System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");
    }

    /** The numbers that a program printed, with spaces between them. */
    static double[] numbers(String output) {
        return Arrays.stream(output.strip().split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Waits for the command and returns its standard output. */
    static String output(List<String> command, Map<String, String> environment)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " ended with status " + process.exitValue());
        }
        return output;
    }
}
