package org.calderon.spark.engine;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Loads an installation's launcher with the JDK alone above it, so that Spark's SLF4J and Jackson stay out of sight. */
final class HostLoader {
    private HostLoader() {}

    /** The jar that holds this class. */
    static Path jar() {
        try {
            return Path.of(HostLoader.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Calls the method of {@code Host} that has this name. */
    static Object call(Path distribution, String method, Object... arguments) throws IOException {
        List<URL> path = new ArrayList<>(List.of(jar().toUri().toURL()));
        try (Stream<Path> files = Files.list(distribution.resolve("lib"))) {
            for (Path file : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                path.add(file.toUri().toURL());
            }
        }
        ClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return Stream.of(loader.loadClass("org.calderon.spark.host.Host").getMethods())
                    .filter(candidate -> candidate.getName().equals(method))
                    .findFirst()
                    .orElseThrow()
                    .invoke(null, arguments);
        } catch (ReflectiveOperationException e) {
            Throwable reason = e instanceof InvocationTargetException call ? call.getTargetException() : e;
            throw new IOException("Calderon cannot start: " + reason, reason);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
