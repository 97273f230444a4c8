package org.calderon.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.calderon.api.result.Iteration;

/** Progress for a terminal: one line, redrawn by a clock so that it moves during a long solve too. */
final class LiveDisplay implements ProgressDisplay {
    private static final long REDRAW_MILLISECONDS = 100;
    private static final String ERASE_LINE = "\r\033[K";

    // A line that wrapped could not be erased. With wrapping off the terminal cuts it, whatever its width.
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";

    private final PrintWriter err;
    private final Timer clock = new Timer("calderon-progress", true);
    private final long start = System.nanoTime();
    private String step = "";
    private String latest = "";
    private boolean closed;

    LiveDisplay(PrintWriter err) {
        this.err = err;
        clock.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        draw();
                    }
                },
                REDRAW_MILLISECONDS,
                REDRAW_MILLISECONDS);
    }

    @Override
    public synchronized void step(String description) {
        step = description;
        latest = "";
        draw();
    }

    @Override
    public synchronized void iteration(Iteration iteration) {
        latest = ProgressDisplay.describe(iteration) + " | ";
    }

    @Override
    public synchronized void say(String line) {
        err.println(ERASE_LINE + line);
        draw();
    }

    @Override
    public synchronized void close() {
        closed = true;
        clock.cancel();
        err.print(ERASE_LINE);
        err.flush();
    }

    private synchronized void draw() {
        if (!closed && !(step.isEmpty() && latest.isEmpty())) {
            String elapsed = Values.seconds((System.nanoTime() - start) / 1e9);
            err.print(ERASE_LINE + WRAP_OFF + elapsed + " | " + latest + step + WRAP_ON);
            err.flush();
        }
    }
}
