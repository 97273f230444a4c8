package org.calderon.packaging;

import aQute.bnd.osgi.Domain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.calderon.testing.Checkout;

/** What the tests read of the built distribution. */
public final class Distribution {
    static final String OURS = "org.calderon.";

    private Distribution() {}

    /** The jars that a feature lists. */
    static List<Path> feature(String name) throws IOException {
        return Files.readAllLines(Checkout.installed("features/" + name + ".txt")).stream()
                .map(Checkout.installed("bundles")::resolve)
                .toList();
    }

    /** Makes a folder that holds the bundles of one feature and no others. */
    static Path copy(String feature, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Path jar : feature(feature)) {
            Files.copy(jar, folder.resolve(jar.getFileName()));
        }
        return folder;
    }

    /** Calderon's own bundles in a folder, by the name of their module. */
    static Map<String, Path> modules(Path folder) throws IOException {
        Map<String, Path> modules = new TreeMap<>();
        for (Path jar : files(folder, ".jar")) {
            String name = Domain.domain(jar.toFile()).getBundleSymbolicName().getKey();
            if (name.startsWith(OURS)) {
                modules.put(name.substring(OURS.length()).replace('.', '-'), jar);
            }
        }
        return modules;
    }

    static Map<String, Path> modules() throws IOException {
        return modules(Checkout.installed("bundles"));
    }

    public static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
