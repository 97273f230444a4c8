package org.calderon.cli;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.internal.host.Provider;

/**
 * The user's folder of bundles, pins and removed features. Each fact is a file that appears or goes in one step, so
 * readers need no lock; writers take turns.
 */
record HomeFolder(Path folder) {
    private static final long RETRY_NANOSECONDS = 50_000_000;

    interface Change {
        void make() throws IOException;
    }

    /** Makes a change while no other process or thread does. It must run no code of a bundle's, which might not return. */
    void change(Change change) {
        try {
            Files.createDirectories(folder);
            try (FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                while (!take(lock)) {
                    LockSupport.parkNanos(RETRY_NANOSECONDS);
                }
                try {
                    change.make();
                } finally {
                    Files.deleteIfExists(draft());
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(), "this folder cannot be written to", "Set CALDERON_HOME to one that can", e);
        }
    }

    /** Where a change prepares a file before {@link #publish} gives it its place. */
    Path draft() {
        return folder.resolve("draft.jar");
    }

    void publish(Path target) throws IOException {
        Files.createDirectories(target.getParent());
        Files.move(draft(), target, StandardCopyOption.ATOMIC_MOVE);
    }

    Path placeOf(BundleFile bundle) {
        return folder.resolve("bundles").resolve(bundle.name() + "-" + bundle.version() + ".jar");
    }

    List<BundleFile> bundles() {
        return files(folder.resolve("bundles"), ".jar").stream()
                .map(BundleFile::installed)
                .sorted(Comparator.comparing(BundleFile::name).thenComparing(BundleFile::version, Provider.VERSIONS))
                .toList();
    }

    /** The file whose presence says that a feature is removed. */
    Path removal(String feature) {
        return folder.resolve("removed").resolve(feature);
    }

    Path pinFile(BundleFile.Service service) {
        return folder.resolve("pins").resolve(service.kind() + "." + service.name());
    }

    /** For each pinned service, the version or symbolic name that it is pinned to. */
    Map<BundleFile.Service, String> pins() throws IOException {
        Map<BundleFile.Service, String> pins = new LinkedHashMap<>();
        for (Path file : files(folder.resolve("pins"), "")) {
            String[] parts = String.valueOf(file.getFileName()).split("\\.", 2);
            if (parts.length == 2) {
                pins.put(
                        new BundleFile.Service(parts[0], parts[1]),
                        Files.readString(file).strip());
            }
        }
        return pins;
    }

    /** The files of a folder, which need not exist. */
    static List<Path> files(Path folder, String ending) {
        File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(ending) && !name.startsWith("."));
        return files == null
                ? List.of()
                : Stream.of(files).map(File::toPath).sorted().toList();
    }

    private static boolean take(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByAnotherThread) {
            return false;
        }
    }
}
