package org.calderon.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The jars and pins that a distribution and a user's home folder call for. The command line writes the home folder;
 * docs/commands.md gives its layout.
 *
 * @param distribution the folder that holds {@code bundles} and {@code features}
 * @param home the user's folder, which need not exist
 * @param shell whether the shell's bundles and the deploy folder are wanted too
 */
public record Installation(Path distribution, Path home, boolean shell) {
    private static final String SHELL = "shell";

    /** A distribution with the home folder that {@code CALDERON_HOME} names, or else {@code ~/.calderon}. */
    public static Installation of(Path distribution, boolean shell) {
        String named = System.getenv().getOrDefault("CALDERON_HOME", "");
        String user = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        Path home = named.isEmpty() ? Path.of(user, ".calderon") : Path.of(named);
        return new Installation(
                distribution,
                home.toAbsolutePath(),
                shell && !Files.exists(home.resolve("removed").resolve(SHELL)));
    }

    /** The user's jars. Of two with one name and version, a candidate beats a deployed one, and that an installed one. */
    List<Path> added(List<Path> candidates) throws IOException {
        List<Path> jars = new ArrayList<>(files(home.resolve("bundles"), ".jar"));
        if (shell) {
            jars.addAll(files(home.resolve("deploy"), ".jar"));
        }
        jars.addAll(candidates);
        Map<String, Path> byIdentity = new LinkedHashMap<>();
        jars.forEach(jar -> byIdentity.put(Headers.of(jar).identity(), jar));
        return List.copyOf(byIdentity.values());
    }

    /** The distribution's jars, less those that neither a feature in use nor an added jar needs. */
    List<Path> shipped(List<Path> added) throws IOException {
        Set<String> wanted = new HashSet<>();
        Set<String> removed = new HashSet<>();
        Set<String> idle = new HashSet<>();
        for (Path list : files(distribution.resolve("features"), ".txt")) {
            String feature = name(list).replaceFirst("\\.txt$", "");
            if (feature.equals(SHELL)) {
                (shell ? wanted : idle).addAll(Files.readAllLines(list));
            } else if (Files.exists(home.resolve("removed").resolve(feature))) {
                removed.addAll(Files.readAllLines(list));
            } else {
                wanted.addAll(Files.readAllLines(list));
            }
        }
        removed.removeAll(wanted);
        idle.removeAll(wanted);
        List<Path> jars = new ArrayList<>(FelixRuntime.jars(List.of(distribution.resolve("bundles"))));
        List<Path> spare = new ArrayList<>(
                jars.stream().filter(jar -> removed.contains(name(jar))).toList());
        jars.removeIf(jar -> idle.contains(name(jar)) || removed.contains(name(jar)));
        Deque<Path> importers = new ArrayDeque<>(added);
        while (!importers.isEmpty() && !spare.isEmpty()) {
            Set<String> imports = Headers.of(importers.remove()).imports();
            List<Path> needed = spare.stream()
                    .filter(jar ->
                            !Collections.disjoint(imports, Headers.of(jar).exports()))
                    .toList();
            spare.removeAll(needed);
            importers.addAll(needed);
            jars.addAll(needed);
        }
        return jars;
    }

    /** The lasting pins by KIND.NAME. */
    Map<String, String> pins() throws IOException {
        Map<String, String> pins = new HashMap<>();
        for (Path pin : files(home.resolve("pins"), "")) {
            try {
                pins.put(name(pin), Files.readString(pin).strip());
            } catch (NoSuchFileException expected) {
                // Another process has just lifted it.
            }
        }
        return pins;
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file -> name(file).endsWith(ending) && !name(file).startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
