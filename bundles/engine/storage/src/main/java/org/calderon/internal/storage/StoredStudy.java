package org.calderon.internal.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.calderon.internal.study.Study;
import org.calderon.internal.study.StudyWriter;

/** Keeps a study with its result: every default filled in, and a copy of each file that it names. */
public final class StoredStudy {
    private static final String INPUTS = "inputs";

    private StoredStudy() {}

    /** The function gives what is kept of a file. */
    public static void write(Study study, Function<Path, byte[]> kept, Path folder) throws IOException {
        Map<String, String> copies = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Path file : study.files()) {
            String name = file.getFileName().toString();
            for (int k = 2; !taken.add(name.toLowerCase(Locale.ROOT)); k++) {
                name = k + "-" + file.getFileName();
            }
            Files.write(Files.createDirectories(folder.resolve(INPUTS)).resolve(name), kept.apply(file));
            copies.put(file.toString(), INPUTS + "/" + name);
        }
        UnaryOperator<String> relocate = path -> copies.getOrDefault(path, path);
        Files.writeString(
                folder.resolve("study.toml"), StudyWriter.study(study.filled(relocate), study.filledStages(relocate)));
    }
}
