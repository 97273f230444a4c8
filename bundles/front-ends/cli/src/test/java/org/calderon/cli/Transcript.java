package org.calderon.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.calderon.pipeline.Pipeline;

/** What one invocation printed and returned. */
record Transcript(int status, String out, String err) {
    /** Runs the words of {@code line} with standard error redirected. */
    static Transcript of(Pipeline pipeline, String line) {
        return of(pipeline, false, line);
    }

    static Transcript of(Pipeline pipeline, boolean terminal, String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(out), new PrintWriter(err), terminal);
        int status = new Calderon(pipeline, (batch, progress) -> List.of(), console, "1.2.3")
                .execute(line.isEmpty() ? new String[0] : line.split(" "));
        return new Transcript(status, out.toString(), err.toString());
    }
}
