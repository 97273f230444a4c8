package org.calderon.inputs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.calderon.api.io.InputFile;

/**
 * A sound input, and the parser that it is for.
 *
 * @param separator what stands between the numbers of a row of text; empty if the input has no rows
 */
record Sample(String name, byte[] bytes, String separator, Function<InputFile, Object> parser) {
    /** Parses other content from a file, in a folder whose name has blanks and accents. */
    Object parse(byte[] content, Path scratch) {
        try {
            Path folder = Files.createDirectories(scratch.resolve("Mesures d'été (2)"));
            return parser.apply(InputFile.read(Files.write(folder.resolve(name), content)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return name;
    }
}
