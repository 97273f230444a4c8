package org.calderon.spark.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkFiles;

/** An executor's one Felix. It is static because Spark gives tasks no other place to share. */
final class Resident {
    private static final Map<String, Map.Entry<Function<List<byte[]>, byte[]>, AutoCloseable>> RUNNING =
            new HashMap<>();

    private Resident() {}

    /** The worker of the installation that Spark has brought as a file of this name. The first call starts it. */
    @SuppressWarnings("unchecked")
    static synchronized Function<List<byte[]>, byte[]> worker(String kit) throws IOException {
        var running = RUNNING.get(kit);
        if (running == null) {
            System.getProperties()
                    .putIfAbsent(
                            "calderon.threads",
                            String.valueOf(Engine.coresOfATask(SparkEnv.get().conf())));
            Path folder = unpack(Path.of(SparkFiles.get(kit)).toAbsolutePath().normalize());
            running =
                    (Map.Entry<Function<List<byte[]>, byte[]>, AutoCloseable>) HostLoader.call(folder, "work", folder);
            RUNNING.put(kit, running);
        }
        return running.getKey();
    }

    /** With a master such as local[2], the executor is in the driver's JVM, which may live on. */
    static synchronized void stop(String kit) throws Exception {
        var running = RUNNING.remove(kit);
        if (running != null) {
            running.getValue().close();
        }
    }

    /** Beside the file, where Spark cleans up. */
    private static Path unpack(Path archive) throws IOException {
        Path folder = Files.createTempDirectory(archive.resolveSibling(""), "calderon-");
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName()).normalize();
                if (!file.startsWith(folder)) {
                    throw new IOException(entry.getName() + " lies outside its archive");
                }
                Files.createDirectories(file.resolveSibling(""));
                Files.copy(zip, file);
            }
        }
        return folder;
    }
}
