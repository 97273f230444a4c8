package org.calderon.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.api.io.InputFile;

/** Turns the inputs of a batch, as they were typed, into files. */
final class InputList {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
    private static final Pattern NO_DATA =
            Pattern.compile("(?i)(readme|licen[cs]e)(\\..*)?|.*\\.(md|pdf|html|png|jpe?g|gif)");

    private InputList() {}

    /** Absolute paths, each once. A plain path is kept even if there is no such file, so that its job says so. */
    static List<Path> expand(List<String> inputs, Messages messages) {
        Set<Path> files = new LinkedHashSet<>();
        for (String input : inputs) {
            try {
                Path path = Path.of(input);
                if (Files.isDirectory(path)) {
                    files.addAll(required(inFolder(absolute(path), messages), input, "this folder holds no data file"));
                } else if (!Files.exists(path) && WILDCARD.matcher(input).find()) {
                    files.addAll(required(matching(path), input, "no file matches this pattern"));
                } else {
                    files.add(absolute(path));
                }
            } catch (IOException | UncheckedIOException e) {
                throw new InputException(
                        input, "the files cannot be listed (" + e.getMessage() + ")", "Check the permissions", e);
            } catch (InvalidPathException | PatternSyntaxException e) {
                throw new InputException(
                        input, "this is neither a path nor a pattern", "Write one such as 'data/*.mat'", e);
            }
        }
        return List.copyOf(files);
    }

    private static List<Path> inFolder(Path folder, Messages messages) throws IOException {
        Map<Boolean, List<Path>> documents = below(folder, 1).stream()
                .collect(Collectors.partitioningBy(
                        file -> NO_DATA.matcher(file.getFileName().toString()).matches()));
        documents
                .getOrDefault(true, List.of())
                .forEach(file -> messages.note("Left out " + InputFile.display(file) + ", which is no data file"));
        return documents.getOrDefault(false, List.of());
    }

    private static List<Path> matching(Path pattern) throws IOException {
        int plain = 0;
        while (!WILDCARD.matcher(pattern.getName(plain).toString()).find()) {
            plain++;
        }
        Path rest = pattern.subpath(plain, pattern.getNameCount());
        Path above = pattern;
        for (int k = 0; k < rest.getNameCount(); k++) {
            above = above.resolveSibling("");
        }
        Path base = absolute(above);
        if (!Files.isDirectory(base)) {
            return List.of();
        }
        PathMatcher matcher = base.getFileSystem().getPathMatcher("glob:" + rest);
        return below(base, rest.toString().contains("**") ? Integer.MAX_VALUE : rest.getNameCount()).stream()
                .filter(file -> matcher.matches(base.relativize(file)))
                .toList();
    }

    /** Hidden files are left out, as shells leave them out. */
    private static List<Path> below(Path folder, int depth) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(Files::isRegularFile)
                    .filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static List<Path> required(List<Path> found, String input, String problem) {
        if (found.isEmpty()) {
            throw new InputException(input, problem, "Check the path; a folder's subfolders are not searched");
        }
        return found;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
