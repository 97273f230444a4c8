package org.calderon.cli;

import org.calderon.api.result.Iteration;
import org.calderon.pipeline.Progress;

/** Shows a run's progress, notes and warnings on standard error, until it is closed. */
interface ProgressDisplay extends Progress, AutoCloseable {
    /** The display that suits the console. A debug log would tear a live line, so it gets plain ones. */
    static ProgressDisplay on(Console console, boolean quiet, boolean debug) {
        return console.terminal() && !quiet && !debug
                ? new LiveDisplay(console.err())
                : new PlainDisplay(console.err(), quiet);
    }

    static String describe(Iteration iteration) {
        return (iteration.level() > 0 ? "level " + iteration.level() + ", " : "") + "iteration " + iteration.number()
                + ": chi2 " + Values.figure(iteration.chi2()) + ", weight " + Values.figure(iteration.weight());
    }

    /** Prints a line that stays. */
    void say(String line);

    @Override
    default void note(String message) {
        say("note: " + message);
    }

    @Override
    default void warn(String message) {
        say("warning: " + message);
    }

    @Override
    void close();
}
