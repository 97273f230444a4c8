package org.calderon.cli;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.calderon.api.result.Iteration;
import org.calderon.cli.session.Interrupt;
import org.calderon.pipeline.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Lets a run be stopped: by the shell, or else by Ctrl-C. That is caught only from the first iteration on, since there
 * is nothing to save before, and only if the launcher says that the JVM is Calderon's own.
 */
final class CancellableProgress implements Progress, AutoCloseable {
    private final Progress display;
    private final Optional<BooleanSupplier> shell;
    private volatile @Nullable Interrupt interrupt;

    CancellableProgress(Progress display, Optional<BooleanSupplier> shell) {
        this.display = display;
        this.shell = shell;
    }

    @Override
    public void iteration(Iteration iteration) {
        catchInterrupt("Stopping after this iteration to save it.");
        display.iteration(iteration);
    }

    /** From now on, Ctrl-C cancels the work and shows the warning. */
    void catchInterrupt(String warning) {
        if (interrupt == null && shell.isEmpty() && Boolean.getBoolean("calderon.signals")) {
            interrupt = Interrupt.listen(() -> warn(warning + " Press Ctrl-C again to quit at once."));
        }
    }

    @Override
    public boolean cancelled() {
        return shell.map(BooleanSupplier::getAsBoolean).orElse(interrupt != null && interrupt.caught());
    }

    @Override
    public void step(String description) {
        display.step(description);
    }

    @Override
    public void note(String message) {
        display.note(message);
    }

    @Override
    public void warn(String message) {
        display.warn(message);
    }

    @Override
    public void close() {
        if (interrupt != null) {
            interrupt.close();
        }
    }
}
