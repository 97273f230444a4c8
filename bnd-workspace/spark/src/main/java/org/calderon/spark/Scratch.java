package org.calderon.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.slf4j.LoggerFactory;

/** A temporary folder. It lies in the framework's storage, which the launcher deletes even if a signal ends the JVM. */
record Scratch(Path folder) implements AutoCloseable {
    static Scratch create(BundleContext context) {
        try {
            return new Scratch(Files.createTempDirectory(context.getDataFile("").toPath(), "calderon-spark-")
                    .toAbsolutePath()
                    .normalize());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try (Stream<Path> paths = Files.walk(folder)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            LoggerFactory.getLogger(Scratch.class).warn("{} could not be removed: {}", folder, e.getMessage());
        }
    }
}
