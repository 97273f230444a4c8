package org.calderon.pipeline.runtime;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;
import org.slf4j.LoggerFactory;

/**
 * Where a result goes. The result is written beside it and renamed into place when whole. It replaces only an earlier
 * result, and files that someone has put into that one are carried over.
 */
final class ResultFolder {
    /** Lists the files that Calderon wrote, and so marks the folder as a result. */
    static final String MANIFEST = ".calderon-result";

    private final Path folder;

    /** Fills an empty folder. */
    interface Contents {
        void writeInto(Path staging) throws IOException;
    }

    /** Refuses a folder that must not be replaced. */
    ResultFolder(Path output, List<Path> inputs) {
        try {
            this.folder = Files.exists(output)
                    ? output.toRealPath()
                    : output.toAbsolutePath().normalize();
            refuseForeign();
            for (Path input : inputs) {
                if (Files.exists(input) && input.toRealPath().startsWith(folder)) {
                    throw refusal("this folder holds the input " + InputFile.display(input));
                }
            }
            Path ancestor = folder.resolveSibling("");
            while (!Files.exists(ancestor)) {
                ancestor = ancestor.resolveSibling("");
            }
            if (!Files.isDirectory(ancestor) || !Files.isWritable(ancestor)) {
                throw refusal("nothing can be written in " + InputFile.display(ancestor));
            }
        } catch (IOException e) {
            throw new InputException(
                    InputFile.display(output),
                    "the folder cannot be examined (" + e.getMessage() + ")",
                    "Choose another with --out",
                    e);
        }
    }

    void replace(Contents contents) {
        Path staging = sibling("partial");
        try {
            Files.createDirectories(staging);
            contents.writeInto(staging);
            Files.write(staging.resolve(MANIFEST), filesIn(staging));
            refuseForeign();
            if (Files.exists(folder)) {
                swapIn(staging);
            } else {
                Files.move(staging, folder, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new ComputationException(
                    "the result could not be written to " + InputFile.display(folder) + " (" + e.getMessage()
                            + "). Free some space, or choose another folder with --out",
                    e);
        } finally {
            discard(staging);
        }
    }

    private void swapIn(Path staging) throws IOException {
        Set<String> ours = new HashSet<>(
                Files.exists(folder.resolve(MANIFEST)) ? Files.readAllLines(folder.resolve(MANIFEST)) : List.of());
        ours.add(MANIFEST);
        for (String name : filesIn(folder)) {
            if (!ours.contains(name)) {
                Path kept = staging.resolve(name);
                while (Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
                    kept = kept.resolveSibling("kept-" + kept.getFileName());
                }
                Files.createDirectories(kept.resolveSibling(""));
                Files.copy(folder.resolve(name), kept, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
            }
        }
        Path earlier = sibling("earlier");
        Files.move(folder, earlier, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.move(staging, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.move(earlier, folder, StandardCopyOption.ATOMIC_MOVE);
            throw e;
        }
        discard(earlier);
    }

    private void refuseForeign() throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw refusal("this is a file, not a folder");
        }
        if (Files.exists(folder) && !Files.exists(folder.resolve(MANIFEST))) {
            try (Stream<Path> entries = Files.list(folder)) {
                if (entries.findAny().isPresent()) {
                    throw refusal("this folder is neither empty nor a Calderon result");
                }
            }
        }
        if (Path.of("").toRealPath().startsWith(folder)) {
            throw refusal("this is the working folder, which cannot be replaced");
        }
    }

    private InputException refusal(String problem) {
        return new InputException(InputFile.display(folder), problem, "Choose another folder with --out");
    }

    private Path sibling(String purpose) {
        return folder.resolveSibling("." + folder.getFileName() + "." + purpose + "-"
                + Long.toHexString(new SplittableRandom().nextLong()
                        ^ ProcessHandle.current().pid()));
    }

    static List<String> filesIn(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .map(path -> root.relativize(path).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }

    static void discard(Path root) {
        if (Files.exists(root)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            } catch (IOException e) {
                LoggerFactory.getLogger(ResultFolder.class)
                        .warn("The scratch folder {} could not be removed: {}", root, e.getMessage());
            }
        }
    }
}
