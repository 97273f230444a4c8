package org.calderon.pipeline.runtime;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;
import org.calderon.pipeline.stored.Folders;
import org.calderon.pipeline.stored.StoredFormat;

/**
 * Where a result goes. The result is written beside it and renamed into place when whole. It replaces only an earlier
 * result, and files that someone has put into that one are carried over.
 */
final class ResultFolder {
    /** Lists the files that Calderon wrote, and so marks the folder as a result. */
    static final String MANIFEST = ".calderon-result";

    /** How summary.json begins. */
    private static final Pattern STATED_FORMAT = Pattern.compile("\\s*\\{\\s*\"format\"\\s*:\\s*(\\d{1,9})");

    private static final int DEEPEST_CAUSE = 20;

    /** Scratch folders that are this old belong to no living run. */
    private static final Duration ABANDONED = Duration.ofHours(6);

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
            recover();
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
            Files.write(staging.resolve(MANIFEST), Folders.filesIn(staging));
            refuseForeign();
            if (Files.exists(folder)) {
                swapIn(staging);
            } else {
                Files.move(staging, folder, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException | RuntimeException e) {
            // Libraries wrap a failure to write in exceptions of their own.
            IOException cause = Stream.iterate((Throwable) e, Objects::nonNull, Throwable::getCause)
                    .limit(DEEPEST_CAUSE)
                    .filter(IOException.class::isInstance)
                    .map(IOException.class::cast)
                    .findFirst()
                    .orElseThrow(() -> (RuntimeException) e);
            throw new ComputationException(
                    "the result could not be written to " + InputFile.display(folder) + " (" + cause.getMessage()
                            + "). Free some space and add --resume, or choose another folder with --out",
                    e);
        } finally {
            Folders.discard(staging);
        }
    }

    private void swapIn(Path staging) throws IOException {
        Set<String> ours = new HashSet<>(
                Files.exists(folder.resolve(MANIFEST)) ? Files.readAllLines(folder.resolve(MANIFEST)) : List.of());
        ours.add(MANIFEST);
        for (String name : Folders.filesIn(folder)) {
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
        Folders.discard(earlier);
    }

    /** Clears up after a run that was killed while it wrote. Between its two renames, the earlier result lies aside. */
    private void recover() throws IOException {
        Path parent = folder.resolveSibling("");
        if (!Files.isDirectory(parent) || !Files.isReadable(parent) || !Files.isWritable(parent)) {
            return;
        }
        Pattern scratch =
                Pattern.compile(Pattern.quote("." + folder.getFileName()) + "\\.(earlier|partial)-\\p{XDigit}+");
        try (Stream<Path> siblings = Files.list(parent)) {
            for (Path left : siblings.toList()) {
                Matcher name = scratch.matcher(String.valueOf(left.getFileName()));
                if (!name.matches()) {
                    continue;
                }
                if (name.group(1).equals("earlier")) {
                    if (!Files.exists(folder)) {
                        Files.move(left, folder, StandardCopyOption.ATOMIC_MOVE);
                    }
                } else if (Instant.ofEpochMilli(left.toFile().lastModified())
                        .plus(ABANDONED)
                        .isBefore(Instant.now())) {
                    Folders.discard(left);
                }
            }
        }
    }

    private void refuseNewer() throws IOException {
        Path summary = folder.resolve("summary.json");
        if (Files.isRegularFile(summary)) {
            Matcher stated = STATED_FORMAT.matcher(Files.readString(summary, StandardCharsets.ISO_8859_1));
            if (stated.lookingAt() && Integer.parseInt(stated.group(1)) > StoredFormat.CURRENT) {
                throw refusal("this result has format " + stated.group(1)
                        + ", so a newer Calderon wrote it; this one writes format " + StoredFormat.CURRENT);
            }
        }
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
        refuseNewer();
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
}
