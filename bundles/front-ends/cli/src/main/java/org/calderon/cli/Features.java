package org.calderon.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.calderon.api.InputException;

/** The distribution's features, and which of them the user has removed. */
record Features(Path distribution, HomeFolder home) {
    static final String CORE = "core";

    List<String> names() {
        return HomeFolder.files(distribution.resolve("features"), ".txt").stream()
                .map(list -> String.valueOf(list.getFileName()).replaceFirst("\\.txt$", ""))
                .toList();
    }

    boolean installed(String feature) {
        return !Files.exists(home.removal(feature));
    }

    /** A feature's bundles, less those that it merely shares with the core. */
    List<BundleFile> bundles(String feature) {
        List<String> shared = feature.equals(CORE) ? List.of() : jars(CORE);
        return jars(feature).stream()
                .filter(jar -> !jar.isBlank() && !shared.contains(jar))
                .map(jar -> BundleFile.installed(distribution.resolve("bundles").resolve(jar)))
                .toList();
    }

    /** The same complaint, but if a removed feature may be the cause, with its return as the fix. */
    InputException explain(InputException failure) {
        List<String> removed =
                names().stream().filter(feature -> !installed(feature)).toList();
        List<String> words = List.of((failure.problem() + " " + failure.place()).split("[^\\w./-]+", -1));
        for (String feature : removed) {
            if (bundles(feature).stream().anyMatch(bundle -> words.stream().anyMatch(bundle::answersTo))) {
                return new InputException(
                        failure.place(),
                        failure.problem(),
                        "It belongs to a feature that was removed: run " + command(feature),
                        failure);
            }
        }
        String commands = removed.stream()
                .filter(feature -> bundles(feature).stream()
                        .anyMatch(bundle -> !bundle.services().isEmpty()))
                .map(Features::command)
                .collect(Collectors.joining(" or "));
        return failure.problem().startsWith("no installed") && !commands.isEmpty()
                ? new InputException(
                        failure.place(),
                        failure.problem(),
                        "A feature that was removed may be needed: run " + commands,
                        failure)
                : failure;
    }

    private static String command(String feature) {
        return "'calderon feature install " + feature + "'";
    }

    private List<String> jars(String feature) {
        try {
            return Files.readAllLines(distribution.resolve("features").resolve(feature + ".txt"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
