package org.calderon.internal.storage;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;

/** The version of the layout of results and batches. */
public final class StoredFormat {
    /** The one that is written, and the newest that is read. */
    public static final int CURRENT = 1;

    /** How a file of text states it. */
    public static final String LINE = "format = " + CURRENT;

    private static final Pattern STATEMENT = Pattern.compile("(?m)^(?:# *)?format *= *(\\d+) *$");

    private StoredFormat() {}

    /**
     * Refuses a file that states a newer format. One that is absent or states none is of the first.
     *
     * @param kind what the file belongs to, such as "batch"
     */
    public static void check(Path file, String kind) {
        if (Files.isRegularFile(file)) {
            InputFile input = InputFile.read(file);
            Matcher statement = STATEMENT.matcher(new String(input.bytes(), StandardCharsets.UTF_8));
            if (statement.find()) {
                check(input, kind, new BigInteger(statement.group(1)));
            }
        }
    }

    static void check(InputFile file, String kind, BigInteger format) {
        tooNew(kind, format).ifPresent(problem -> {
            throw file.error("", problem, "Use a newer Calderon");
        });
    }

    /** What is wrong with a format, if this Calderon is too old for it. */
    static Optional<String> tooNew(String kind, BigInteger format) {
        return format.compareTo(BigInteger.valueOf(CURRENT)) > 0
                ? Optional.of("this " + kind + " has format " + format + ", but this Calderon reads format " + CURRENT)
                : Optional.empty();
    }

    static InputException damaged(InputFile file, String problem) {
        return file.error("", problem, "Copy the result again, or repeat the run");
    }
}
