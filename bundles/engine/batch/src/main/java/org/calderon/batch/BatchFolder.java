package org.calderon.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;
import org.calderon.internal.storage.Digests;
import org.calderon.internal.storage.ScratchFolders;
import org.calderon.internal.storage.StoredBatch;
import org.calderon.internal.storage.StoredFormat;
import org.calderon.pipeline.Request;
import org.calderon.pipeline.batch.Batches;
import org.calderon.pipeline.batch.Batches.Row;
import org.calderon.pipeline.batch.Job;
import org.calderon.pipeline.batch.JobOutcome;

/** The folder of a batch, which one call holds at a time: the table of results, and a record of each job that is done. */
final class BatchFolder implements AutoCloseable {
    private static final String INPUTS = "inputs";
    private static final String RESULT = "result";

    private final Path folder;
    private final Path records;
    private final FileChannel lock;

    BatchFolder(Path folder) {
        this.folder = folder;
        this.records = folder.resolve(StoredBatch.RECORDS);
        try {
            refuseForeign();
            StoredFormat.check(StoredBatch.formatFile(folder), "batch");
            Files.createDirectories(records);
            if (!Files.exists(StoredBatch.formatFile(folder))) {
                Files.writeString(StoredBatch.formatFile(folder), StoredFormat.LINE + "\n");
            }
            this.lock = FileChannel.open(records.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!takeLock()) {
                lock.close();
                throw refusal("another batch is running in this folder");
            }
            ScratchFolders.recoverAll(folder);
        } catch (IOException e) {
            throw refusal("nothing can be written there (" + e.getMessage() + ")");
        }
    }

    /** The outcome of a job that was done with the same inputs and settings, if its result is still in place. */
    Optional<JobOutcome> recall(Job job, String fingerprint) {
        Properties record = new Properties();
        try (InputStream content = Files.newInputStream(recordOf(job))) {
            record.load(content);
            if (!fingerprint.equals(record.getProperty(INPUTS)) || !result(job).equals(record.getProperty(RESULT))) {
                return Optional.empty();
            }
            return Optional.of(JobOutcome.of(record.stringPropertyNames().stream()
                            .collect(Collectors.toMap(key -> key, record::getProperty))))
                    .filter(JobOutcome::done);
        } catch (IOException | IllegalArgumentException e) {
            // A job whose record is missing or damaged is run again.
            return Optional.empty();
        }
    }

    void remember(Job job, String fingerprint, JobOutcome outcome) {
        Properties record = new Properties();
        record.putAll(outcome.toMap());
        record.setProperty(INPUTS, fingerprint);
        record.setProperty(RESULT, result(job));
        replace(recordOf(job), draft -> {
            try (OutputStream content = Files.newOutputStream(draft)) {
                record.store(content, null);
            }
        });
    }

    void writeTable(List<Row> rows, List<Request.Assignment> shared) {
        replace(folder.resolve(Batches.TABLE), draft -> ResultsTable.write(rows, shared, draft));
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private interface Contents {
        void writeTo(Path draft) throws IOException;
    }

    private void replace(Path file, Contents contents) {
        Path draft = records.resolve("draft");
        try {
            contents.writeTo(draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new ComputationException(
                    InputFile.display(file) + " could not be written (" + e.getMessage()
                            + "). Free some space, and give the same command again",
                    e);
        }
    }

    private Path recordOf(Job job) {
        return records.resolve(job.name() + ".properties");
    }

    /** Tells the recorded result from one that was deleted, or written over by another command. */
    private static String result(Job job) {
        return Digests.of(job.output().resolve("study.toml"))
                + Digests.of(job.output().resolve("summary.json"));
    }

    private boolean takeLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private void refuseForeign() throws IOException {
        if (!Files.exists(folder) || Files.isDirectory(records)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw refusal("this is a file, not a folder");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            if (entries.anyMatch(entry -> !entry.equals(records))) {
                throw refusal("this folder is neither empty nor a Calderon batch");
            }
        }
    }

    private InputException refusal(String problem) {
        return new InputException(InputFile.display(folder), problem, "Choose another folder with --out");
    }
}
