package org.calderon.packaging.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stands in for the compiler's warning, which cannot tell what we have deprecated from what others have. */
class DeprecationIT {
    private static Classes classes;

    @BeforeAll
    static void open() throws IOException {
        classes = new Classes(ThisBuild.JARS.classPath());
    }

    @AfterAll
    static void close() throws IOException {
        classes.close();
    }

    @Test
    void ourCodeUsesNothingThatOthersHaveDeprecated() throws IOException {
        DeprecatedUse search = new DeprecatedUse(classes);
        List<String> uses = new ArrayList<>();
        for (Path jar : ThisBuild.JARS.classPath()) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : zip.stream().toList()) {
                    if (entry.getName().matches("org/calderon/.*\\.class")) {
                        search.in(zip.getInputStream(entry).readAllBytes())
                                .forEach(use -> uses.add(entry.getName() + " uses " + use));
                    }
                }
            }
        }
        assertThat(uses).isEmpty();
    }

    @Test
    void eachKindOfUseIsFound(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("A.java"), """
                class A {
                    java.util.Observable type;
                    Object constructor = new java.util.Date(1, 2, 3);
                    int inherited = new java.sql.Timestamp(0).getYear();
                    java.util.function.IntPredicate allowed = Character::isWhitespace;
                    Object field = com.fasterxml.jackson.core.JsonParser.Feature.ALLOW_MISSING_VALUES;
                    org.calderon.linalg.SmallSorts ours;
                }
                """);
        try (Classes compiler = new Classes(ThisBuild.JARS.classPath())) {
            compiler.compile(List.of(source), folder);
        }
        assertThat(new DeprecatedUse(classes).in(Files.readAllBytes(folder.resolve("A.class"))))
                .containsExactlyInAnyOrder(
                        "java.util.Observable",
                        "java.util.Date.<init>(int, int, int)",
                        "java.sql.Timestamp.getYear()",
                        "com.fasterxml.jackson.core.JsonParser.Feature.ALLOW_MISSING_VALUES");
    }
}
