package org.calderon.packaging.promises;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What others may rely on in one build: subjects such as {@code flag run --out}, each with the facts that hold of it.
 * The first word of a subject is its kind. As text, each kind has a file, in which facts are indented below their subject.
 */
final class Promises {
    private static final String INDENT = "    ";

    private final SortedMap<String, SortedSet<String>> facts = new TreeMap<>();

    void add(String subject, String... more) {
        facts.computeIfAbsent(subject, unused -> new TreeSet<>()).addAll(List.of(more));
    }

    Set<String> subjects() {
        return facts.keySet();
    }

    /** The subjects of one kind, without its word. */
    List<String> names(String kind) {
        return subjects().stream()
                .filter(subject -> subject.startsWith(kind + " "))
                .map(subject -> subject.substring(kind.length() + 1))
                .toList();
    }

    Set<String> facts(String subject) {
        return facts.getOrDefault(subject, new TreeSet<>());
    }

    static Promises read(Path folder) throws IOException {
        Promises promises = new Promises();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String subject = "";
                for (String line : Files.readAllLines(file)) {
                    if (line.startsWith(INDENT)) {
                        promises.add(subject, line.substring(INDENT.length()));
                    } else if (!line.isBlank()) {
                        subject = line;
                        promises.add(subject);
                    }
                }
            }
        }
        return promises;
    }

    void write(Path folder) throws IOException {
        Map<String, StringBuilder> files = new TreeMap<>();
        facts.forEach((subject, known) -> {
            String kind = subject.substring(0, subject.indexOf(' '));
            StringBuilder text = files.computeIfAbsent(kind + "s.txt", unused -> new StringBuilder());
            text.append(subject).append('\n');
            known.forEach(fact -> text.append(INDENT).append(fact).append('\n'));
        });
        Files.createDirectories(folder);
        for (var file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }
}
