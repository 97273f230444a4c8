package org.calderon.cli;

import java.io.PrintWriter;
import org.calderon.api.result.Iteration;
import org.jspecify.annotations.Nullable;

/**
 * Progress for a log. It has iterations 1 to 20, then 30, 40, … 100, 200, …, the last of each step, and one whenever
 * half a minute has passed in silence.
 */
final class PlainDisplay implements ProgressDisplay {
    private static final int ALL_UP_TO = 20;
    private static final double LONGEST_SILENCE = 30;

    private final PrintWriter err;
    private final boolean quiet;
    private @Nullable Iteration withheld;
    private double lastShown;

    /** If {@code quiet}, only warnings are shown. */
    PlainDisplay(PrintWriter err, boolean quiet) {
        this.err = err;
        this.quiet = quiet;
    }

    @Override
    public void step(String description) {
        showWithheld();
        say(description);
    }

    @Override
    public void iteration(Iteration iteration) {
        withheld = iteration;
        if (iteration.number() <= ALL_UP_TO
                || isRound(iteration.number())
                || iteration.seconds() - lastShown >= LONGEST_SILENCE) {
            showWithheld();
        }
    }

    @Override
    public void say(String line) {
        if (!quiet) {
            err.println(line);
        }
    }

    @Override
    public void warn(String message) {
        err.println("warning: " + message);
    }

    @Override
    public void close() {
        showWithheld();
    }

    private void showWithheld() {
        Iteration iteration = withheld;
        if (iteration != null) {
            say("  " + ProgressDisplay.describe(iteration) + ", " + Values.seconds(iteration.seconds()));
            lastShown = iteration.seconds();
            withheld = null;
        }
    }

    private static boolean isRound(int number) {
        return number < 10 || (number % 10 == 0 && isRound(number / 10));
    }
}
