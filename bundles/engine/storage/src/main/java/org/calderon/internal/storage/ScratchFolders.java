package org.calderon.internal.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The hidden folders beside a result while it is replaced: the new one that is being written and, between two renames,
 * the earlier one. A run that is killed leaves them behind.
 */
public final class ScratchFolders {
    private static final Pattern NAME = Pattern.compile("\\.(?<result>.+)\\.(?<purpose>earlier|partial)-\\p{XDigit}+");

    /** A partial result that is this old belongs to no living run. */
    private static final Duration ABANDONED = Duration.ofHours(6);

    private ScratchFolders() {}

    /** Clears up after all killed runs whose results lie in one folder. */
    public static void recoverAll(Path parent) throws IOException {
        recover(parent, result -> true);
    }

    /** Clears up after killed runs of one result. A batch does that for all its jobs, which lists its folder only once. */
    static void recover(Path result) throws IOException {
        Path parent = result.resolveSibling("");
        if (!StoredBatch.isBatch(parent)) {
            recover(parent, String.valueOf(result.getFileName())::equals);
        }
    }

    static Path partial(Path result) {
        return beside(result, "partial");
    }

    static Path earlier(Path result) {
        return beside(result, "earlier");
    }

    private static Path beside(Path result, String purpose) {
        long unique =
                new SplittableRandom().nextLong() ^ ProcessHandle.current().pid();
        return result.resolveSibling("." + result.getFileName() + "." + purpose + "-" + Long.toHexString(unique));
    }

    private static void recover(Path parent, Predicate<String> results) throws IOException {
        if (!Files.isDirectory(parent) || !Files.isReadable(parent) || !Files.isWritable(parent)) {
            return;
        }
        try (Stream<Path> entries = Files.list(parent)) {
            for (Path left : entries.toList()) {
                Matcher name = NAME.matcher(String.valueOf(left.getFileName()));
                if (!name.matches() || !results.test(name.group("result"))) {
                    continue;
                }
                Path result = parent.resolve(name.group("result"));
                if (name.group("purpose").equals("earlier")) {
                    if (!Files.exists(result)) {
                        Files.move(left, result, StandardCopyOption.ATOMIC_MOVE);
                    }
                } else if (Instant.ofEpochMilli(left.toFile().lastModified())
                        .plus(ABANDONED)
                        .isBefore(Instant.now())) {
                    Folders.discard(left);
                }
            }
        }
    }
}
