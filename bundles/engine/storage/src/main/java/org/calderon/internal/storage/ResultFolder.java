package org.calderon.internal.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;
import org.calderon.internal.support.Causes;

/**
 * Where a result goes. The result is written beside it and renamed into place when whole. It replaces only an earlier
 * result, and files that someone has put into that one are carried over.
 */
public final class ResultFolder {
    /** Lists the files that Calderon wrote, and so marks the folder as a result. */
    public static final String MANIFEST = ".calderon-result";

    private final Path folder;

    /** Fills an empty folder. */
    public interface Contents {
        void writeInto(Path staging) throws IOException;
    }

    /** Refuses a folder that must not be replaced. */
    public ResultFolder(Path output, List<Path> inputs) {
        try {
            this.folder = Files.exists(output)
                    ? output.toRealPath()
                    : output.toAbsolutePath().normalize();
            ScratchFolders.recover(folder);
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

    /**
     * Writes the result, and puts it in place.
     *
     * @param resumable whether the work that led to it can be had again by resuming, should the writing fail
     */
    public void replace(Contents contents, boolean resumable) {
        Path staging = ScratchFolders.partial(folder);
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
            IOException cause = Causes.of(e)
                    .filter(IOException.class::isInstance)
                    .map(IOException.class::cast)
                    .findFirst()
                    .orElseThrow(() -> (RuntimeException) e);
            throw new ComputationException(
                    "the result could not be written to " + InputFile.display(folder) + " (" + cause.getMessage()
                            + "). Free some space" + (resumable ? " and add --resume" : "")
                            + ", or choose another folder with --out",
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
        Path earlier = ScratchFolders.earlier(folder);
        Files.move(folder, earlier, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.move(staging, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.move(earlier, folder, StandardCopyOption.ATOMIC_MOVE);
            throw e;
        }
        Folders.discard(earlier);
    }

    /** A damaged summary does not protect its result, since repeating the run is the way to mend that. */
    private void refuseNewer() {
        Summary.statedFormat(folder)
                .flatMap(format -> StoredFormat.tooNew("result", format))
                .ifPresent(problem -> {
                    throw new InputException(
                            InputFile.display(folder),
                            problem,
                            "Use a newer Calderon, or choose another folder with --out");
                });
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
}
