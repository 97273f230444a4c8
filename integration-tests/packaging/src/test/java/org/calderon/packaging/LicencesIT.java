package org.calderon.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds bnd-workspace/distribution/src/main/licences/README.md against what the archive ships. */
class LicencesIT {
    private static final Pattern OURS = Pattern.compile(
            "org/calderon/.*|OSGI-INF/.*|META-INF/(MANIFEST.MF|services/org.calderon.*|maven/org.calderon/.*)");

    @TempDir
    static Path folder;

    private static Path licences;
    private static String list;
    private static final Map<String, List<String>> FOREIGN_JARS = new TreeMap<>();
    private static final Set<String> EMBEDDED = new TreeSet<>();

    @BeforeAll
    static void unpack() throws IOException {
        Path top = Archive.unpack(folder);
        licences = top.resolve("licences");
        list = Files.readString(licences.resolve("README.md"));
        try (Stream<Path> files = Files.walk(top)) {
            for (Path jar : files.filter(file -> file.toString().matches(".*(?<!-javadoc)\\.jar"))
                    .toList()) {
                List<String> entries = Archive.entries(jar);
                if (entries.stream().anyMatch(entry -> entry.startsWith("org/calderon/"))) {
                    entries.stream()
                            .filter(entry -> entry.endsWith(".jar")
                                    || !OURS.matcher(entry).matches())
                            .forEach(EMBEDDED::add);
                } else {
                    FOREIGN_JARS.put(jar.getFileName().toString(), entries);
                }
            }
        }
    }

    @Test
    void listsExactlyTheJarsOfOthers() {
        assertThat(found("(?m)^\\| `(.+?\\.jar)`")).isNotEmpty().hasSameElementsAs(FOREIGN_JARS.keySet());
    }

    @Test
    void listsExactlyWhatOurBundlesEmbed() {
        List<String> paths = found("(?m)^\\| `(.+?/)`");

        assertThat(EMBEDDED)
                .filteredOn(entry -> paths.stream().noneMatch(entry::startsWith))
                .as("files of libraries that are not listed")
                .isEmpty();
        assertThat(paths).isNotEmpty().allMatch(path -> EMBEDDED.stream().anyMatch(entry -> entry.startsWith(path)));
    }

    @Test
    void everyLicenceHasItsText() {
        assertThat(found("(?m)^\\| `[^|]+\\|[^|]+\\| ([^|]+) \\|"))
                .isNotEmpty()
                .allMatch(licence -> licence.equals("Apache-2.0") || licence.matches("\\[.+]\\(.+\\)"));
        assertThat(found("]\\((.+?)\\)"))
                .allSatisfy(link -> assertThat(licences.resolve(link)).isNotEmptyFile());
    }

    @Test
    void theLicencesAndNoticesInTheJarsAreCopiedOut() {
        List<Path> expected = new ArrayList<>();
        FOREIGN_JARS.forEach((jar, entries) -> entries.stream()
                .filter(entry -> entry.matches("(?i).*(licen[cs]e|notice|copying)[^/]*(?<!\\.class)"))
                .forEach(entry -> expected.add(licences.resolve(jar.replaceFirst("\\.jar$", ""))
                        .resolve(Path.of(entry).getFileName()))));

        assertThat(expected).isNotEmpty().allSatisfy(copy -> assertThat(copy).isNotEmptyFile());
    }

    private static List<String> found(String pattern) {
        return Pattern.compile(pattern)
                .matcher(list)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
