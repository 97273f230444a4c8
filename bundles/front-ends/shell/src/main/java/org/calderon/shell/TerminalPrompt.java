package org.calderon.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.OSUtils;
import org.slf4j.LoggerFactory;

/** Lines from a terminal, with editing, history and completion. */
record TerminalPrompt(LineReader reader) implements Prompt {
    /** Empty unless both input and output are a terminal. */
    @SuppressWarnings("SystemConsoleNull") // Where a console always exists, JLine finds out.
    static Optional<Prompt> open(Path history, Completer completer) {
        if (System.console() == null) {
            return Optional.empty();
        }
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        // JLine looks for its own parts through the context class loader.
        thread.setContextClassLoader(Terminal.class.getClassLoader());
        try {
            Terminal terminal = builder(OSUtils.IS_WINDOWS).build();
            DefaultParser parser = new DefaultParser();
            if (OSUtils.IS_WINDOWS) {
                // Completion would take the backslashes of a path for escapes.
                parser.setEscapeChars(new char[0]);
            }
            return Optional.of(new TerminalPrompt(LineReaderBuilder.builder()
                    .terminal(terminal)
                    .parser(parser)
                    .completer(completer)
                    .variable(LineReader.HISTORY_FILE, history)
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .build()));
        } catch (IOException | IllegalStateException e) {
            LoggerFactory.getLogger(TerminalPrompt.class).debug("There is no terminal", e);
            return Optional.empty();
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    /**
     * JLine reaches a Windows console only through native code, which its jar holds for the provider "jni". Elsewhere it
     * can run stty, and so needs to unpack nothing.
     */
    static TerminalBuilder builder(boolean windows) {
        return TerminalBuilder.builder()
                .system(true)
                .jni(windows)
                .exec(true)
                .ffm(false)
                .jna(false)
                .jansi(false)
                .dumb(false);
    }

    @Override
    public Optional<String> read() {
        try {
            return Optional.of(reader.readLine("calderon> "));
        } catch (UserInterruptException abandoned) {
            return Optional.of("");
        } catch (EndOfFileException end) {
            return Optional.empty();
        }
    }

    @Override
    public boolean interactive() {
        return true;
    }

    @Override
    public void outcome(String text) {
        reader.printAbove(text);
    }

    @Override
    public void notice(String text) {
        reader.printAbove(text);
    }

    @Override
    public void close() throws IOException {
        reader.getTerminal().close();
    }
}
