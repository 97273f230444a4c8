package org.calderon.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One framework's private temporary folder. It is deleted on closing, or when a signal ends the JVM first. */
final class Storage implements AutoCloseable {
    /** The name of the thread that deletes it at shutdown. */
    static final String CLEANER = "calderon-storage";

    private final Path folder;
    private final Thread onExit;

    private Storage(Path folder) {
        this.folder = folder;
        this.onExit = new Thread(() -> delete(folder.toFile()), CLEANER);
    }

    static Storage create() throws IOException {
        Storage storage;
        try {
            storage = new Storage(Files.createTempDirectory("calderon-"));
        } catch (IOException e) {
            throw new IOException(
                    "no folder can be made in " + System.getProperty("java.io.tmpdir")
                            + ". Set TMPDIR to a folder that you may write to.",
                    e);
        }
        Runtime.getRuntime().addShutdownHook(storage.onExit);
        return storage;
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() {
        delete(folder.toFile());
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException expected) {
            // The JVM is already on its way out.
        }
    }

    /** Tolerates files that vanish meanwhile, since the hook and {@link #close} may run at once. */
    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
