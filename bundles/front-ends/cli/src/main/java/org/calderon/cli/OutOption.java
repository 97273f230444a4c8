package org.calderon.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --out}. */
final class OutOption {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The result folder. Default: NAME-result in the working folder, after the input file.")
    @Nullable
    Path given;

    /** The result folder for a study or data file. */
    Path folderFor(Path input) {
        if (given != null) {
            return given;
        }
        Path file = input.toAbsolutePath().normalize();
        String name = name(file);
        if (name.equals("study.toml")) {
            // Every result folder holds a study of this name, so only the folder tells them apart.
            return Path.of(name(file.getParent()) + "-rerun-result");
        }
        int dot = name.lastIndexOf('.');
        return Path.of((dot > 0 ? name.substring(0, dot) : name) + "-result");
    }

    private static String name(@Nullable Path path) {
        return path == null || path.getFileName() == null
                ? "study"
                : path.getFileName().toString();
    }
}
