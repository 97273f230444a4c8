package org.calderon.internal.checkpoint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.api.io.InputFile;
import org.calderon.internal.inversion.Key;
import org.calderon.internal.inversion.Memo;
import org.calderon.internal.storage.Folders;
import org.jspecify.annotations.Nullable;

/**
 * A run's {@link Memo} in a folder beside its result, with a subfolder for each study and a file for each answer. Nothing
 * is written until the run has proved long.
 */
public final class Checkpoint implements Memo {
    private static final String MARK = ".calderon-checkpoint";

    /** An answer is kept if it took this share of the patience, and less than a tenth as long to write at 200 MB/s. */
    private static final double LEAST_SHARE = 0.02;

    private static final double BYTES_A_SECOND = 2e7;

    private final Path root;
    private final Supplier<String> identity;
    private final double patience;
    private final Messages messages;
    private final long began = System.nanoTime();
    private final Map<Key, Answer> unwritten = new LinkedHashMap<>();
    private final Set<Key> parts = new HashSet<>();
    private @Nullable Path folder;
    private boolean resuming;
    private boolean broken;

    /**
     * Prepares a checkpoint, and writes nothing yet.
     *
     * @param identity a digest of all that decides the result
     * @param patience the seconds after which a run counts as long
     */
    public Checkpoint(Path result, Supplier<String> identity, double patience, Messages messages) {
        this.root = result.resolveSibling(result.getFileName() + ".checkpoint");
        this.identity = identity;
        this.patience = patience;
        this.messages = messages;
    }

    /** Whether a run of this same study has left answers. */
    public synchronized boolean isResumable() {
        return isOurs() && Files.isDirectory(folder());
    }

    /**
     * Answers from what an earlier run has left. Returns false if there is no checkpoint at all.
     *
     * @throws InputException if there is one, but of another study
     */
    public synchronized boolean resume() {
        resuming = isResumable();
        if (!resuming && isOurs()) {
            throw new InputException(
                    InputFile.display(root),
                    "this checkpoint is of a run with other settings, input files or bundles",
                    "Give the same command as then, or leave out --resume to start again");
        }
        return resuming;
    }

    @Override
    public synchronized Optional<Answer> recall(Key key) {
        Optional<Answer> answer = resuming ? AnswerFile.read(fileOf(key)) : Optional.empty();
        answer.ifPresent(found -> parts.add(key));
        return answer;
    }

    @Override
    public synchronized void offer(Key key, Answer answer, double seconds) {
        double bytes =
                answer.arrays().stream().mapToDouble(array -> array.length).sum() * Double.BYTES;
        if (seconds >= LEAST_SHARE * patience && bytes <= BYTES_A_SECOND * seconds) {
            parts.add(key);
            keep(key, answer);
        }
    }

    @Override
    public synchronized void begin() {
        parts.clear();
    }

    @Override
    public synchronized void conclude(Key key, Answer answer) {
        unwritten.keySet().removeAll(parts);
        keep(key, answer);
        if (folder != null && unwritten.isEmpty() && !broken) {
            parts.forEach(part -> Folders.discard(fileOf(part)));
        }
        parts.clear();
    }

    /** Removes the checkpoint, once the result is stored. */
    public synchronized void discard() {
        if (isOurs()) {
            Folders.discard(root);
        }
    }

    private void keep(Key key, Answer answer) {
        if (broken) {
            return;
        }
        // The caller may go on to change its arrays.
        unwritten.put(
                key, new Answer(answer.arrays().stream().map(double[]::clone).toList(), answer.texts()));
        if (!resuming && 1e-9 * (System.nanoTime() - began) < patience) {
            return;
        }
        try {
            create();
            for (Map.Entry<Key, Answer> entry : unwritten.entrySet()) {
                AnswerFile.write(fileOf(entry.getKey()), entry.getValue());
            }
        } catch (IOException e) {
            broken = true;
            messages.warn("No checkpoint can be written to " + InputFile.display(root) + " (" + e.getMessage()
                    + "), so the run goes on without one. If the disk is full, free some space before the run ends.");
        }
        unwritten.clear();
    }

    private void create() throws IOException {
        if (!isOurs()) {
            if (Files.exists(root)) {
                throw new IOException("something else has that name");
            }
            Files.createFile(Files.createDirectories(root).resolve(MARK));
        }
        Files.createDirectories(folder());
    }

    private boolean isOurs() {
        return Files.exists(root.resolve(MARK));
    }

    private Path folder() {
        if (folder == null) {
            folder = root.resolve(identity.get());
        }
        return folder;
    }

    private Path fileOf(Key key) {
        return folder().resolve(HexFormat.of().toHexDigits(key.hash()));
    }
}
