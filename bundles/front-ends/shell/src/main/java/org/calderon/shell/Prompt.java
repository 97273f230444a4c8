package org.calderon.shell;

import java.io.IOException;
import java.util.Optional;

/** Where the shell's lines come from. */
interface Prompt extends AutoCloseable {
    /** The next line, or nothing at the end of input. */
    Optional<String> read() throws IOException;

    /** Whether a person is typing. */
    boolean interactive();

    /** Prints the outcome of a background run, from any thread. */
    void outcome(String text);

    /** Prints news that no command asked for, from any thread. */
    void notice(String text);

    @Override
    void close() throws IOException;
}
