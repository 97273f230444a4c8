package org.calderon.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Optional;

/** Lines from a pipe or a file, with no prompt and no echo. */
final class PipePrompt implements Prompt {
    private final BufferedReader input = new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));

    @Override
    public Optional<String> read() throws IOException {
        return Optional.ofNullable(input.readLine());
    }

    @Override
    public boolean interactive() {
        return false;
    }

    @Override
    public void outcome(String text) {
        System.out.println(text);
    }

    @Override
    public void notice(String text) {
        System.err.println(text);
    }

    @Override
    public void close() {}
}
