package org.calderon.packaging.promises;

import aQute.bnd.header.Attrs;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Processor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.calderon.packaging.Archive;
import org.calderon.packaging.Distribution;
import org.osgi.framework.Version;

/** What the jars and the features of an installation promise. */
record Jars(Path installation) {
    static final String EMBEDDING = "org.calderon.embedding";
    private static final String EMBEDDING_JAR = "lib/calderon-embedding.jar";

    /** The jars that run. */
    List<Path> classPath() throws IOException {
        List<Path> jars = new ArrayList<>(files("bundles", ".jar"));
        jars.addAll(files("lib", ".jar"));
        return jars;
    }

    List<Path> files(String folder, String ending) throws IOException {
        return Distribution.files(installation.resolve(folder), ending);
    }

    void describe(Promises promises) throws IOException {
        Map<String, List<String>> features = new TreeMap<>();
        for (Path list : files("features", ".txt")) {
            String feature = name(list).replace(".txt", "");
            promises.add("feature " + feature);
            for (String jar : Files.readAllLines(list)) {
                features.computeIfAbsent(jar, unused -> new ArrayList<>()).add(feature);
            }
        }
        try (Classes classes = new Classes(classPath())) {
            for (Path jar : files("bundles", ".jar")) {
                bundle(jar, Facts.features(features.getOrDefault(name(jar), List.of())), classes, promises);
            }
            promises.add("jar " + EMBEDDING_JAR);
            types(installation.resolve(EMBEDDING_JAR), EMBEDDING, classes, promises);
        }
        files("api", ".jar").forEach(jar -> promises.add("jar api/" + name(jar)));
    }

    /** Adds the libraries in the framework's header Export-Package, which also has the JDK's and the launcher's packages. */
    static void describeFramework(String exports, Promises promises) {
        new Parameters(exports).forEach((name, attributes) -> {
            Version version = Version.parseVersion(attributes.getVersion());
            if (!version.getQualifier().startsWith("JavaSE") && !name.matches("(jdk|org\\.calderon)\\..*")) {
                promises.add("library-package " + Processor.removeDuplicateMarker(name), Facts.version(version));
            }
        });
    }

    private static void bundle(Path jar, String features, Classes classes, Promises promises) throws IOException {
        Domain manifest = Domain.domain(jar.toFile());
        String symbolicName = manifest.getBundleSymbolicName().getKey();
        boolean ours = symbolicName.startsWith("org.calderon.");
        if (ours) {
            promises.add("bundle " + symbolicName, "file " + name(jar), features);
        }
        for (var export : manifest.getExportPackage().entrySet()) {
            String name = Processor.removeDuplicateMarker(export.getKey());
            if (importable(export.getValue())) {
                String version =
                        Facts.version(Version.parseVersion(export.getValue().getVersion()));
                promises.add((ours ? "package " : "library-package ") + name, version, features);
                if (ours) {
                    types(jar, name, classes, promises);
                }
            }
        }
    }

    private static boolean importable(Attrs export) {
        return !"true".equals(export.get("x-internal:")) && !export.containsKey("mandatory:");
    }

    /** Asks the jar which types it has, since a private package of the same name elsewhere serves no importer. */
    private static void types(Path jar, String packageName, Classes classes, Promises promises) throws IOException {
        JavaApi api = new JavaApi(classes, promises);
        for (String entry : Archive.entries(jar)) {
            if (entry.matches(packageName.replace('.', '/') + "/\\w+\\.class")) {
                api.describe(classes.type(entry.replaceFirst("\\.class$", "").replace('/', '.')));
            }
        }
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }
}
