package org.calderon.packaging.promises;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A small installation, with one bundle of ours and one library in one feature, for tests to change. */
record ToyRelease(Path folder) {
    static final String BUNDLE = "bundles/calderon-toy.jar";
    static final String LIBRARY = "bundles/commons-math3.jar";
    static final String EMBEDDING = "lib/calderon-embedding.jar";

    /** Takes the bundle's header Export-Package, and the text of each package's one source file, {@code A.java}. */
    static ToyRelease build(Path folder, String exports, Map<String, String> sources) throws IOException {
        write(
                folder.resolve("src/ProviderType.java"),
                "package org.osgi.annotation.versioning; public @interface ProviderType {}");
        for (var source : sources.entrySet()) {
            write(
                    folder.resolve("src/" + source.getKey() + "/A.java"),
                    "package " + source.getKey() + "; import java.util.*; import java.lang.annotation.*;"
                            + "import org.osgi.annotation.versioning.*;" + source.getValue());
        }
        try (Classes classes = new Classes(List.of(folder))) {
            classes.compile(TestJar.filesIn(folder.resolve("src"), ".java"), folder.resolve("classes"));
        }
        ToyRelease release = new ToyRelease(folder);
        release.jar(BUNDLE, "org.calderon.toy", exports);
        release.jar(EMBEDDING, "none", "");
        release.jar("api/calderon-toy.jar", "org.calderon.toy", exports);
        release.jar(LIBRARY, "org.apache.commons.math3", "org.apache.commons.math3.linear;version=3.6.1");
        release.feature("core", "calderon-toy.jar", "commons-math3.jar");
        return release;
    }

    void jar(String path, String symbolicName, String exports) throws IOException {
        TestJar.write(
                folder.resolve(path),
                TestJar.manifest(Map.of("Bundle-SymbolicName", symbolicName, "Export-Package", exports)),
                folder.resolve("classes"));
    }

    void feature(String name, String... jars) throws IOException {
        write(folder.resolve("features/" + name + ".txt"), String.join("\n", jars));
    }

    void delete(String path) throws IOException {
        Files.delete(folder.resolve(path));
    }

    Promises promises() throws IOException {
        Promises promises = new Promises();
        new Jars(folder).describe(promises);
        return promises;
    }

    /** The promises after they have been through their text. */
    Promises recorded() throws IOException {
        promises().write(folder.resolve("record"));
        return Promises.read(folder.resolve("record"));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
