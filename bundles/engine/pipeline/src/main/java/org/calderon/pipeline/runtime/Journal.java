package org.calderon.pipeline.runtime;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.calderon.api.result.Iteration;
import org.calderon.pipeline.Progress;

/** Passes messages on, keeps them for the result, and keeps the time. */
final class Journal implements Progress {
    private final Progress progress;
    private final Supplier<Optional<String>> withdrawn;
    private final long began = System.nanoTime();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The run is cancelled, too, once one of its services has been withdrawn. */
    Journal(Progress progress, Supplier<Optional<String>> withdrawn) {
        this.withdrawn = withdrawn;
        this.progress = progress;
    }

    double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void note(String message) {
        if (notes.add(message)) {
            progress.note(message);
        }
    }

    @Override
    public void warn(String message) {
        if (warnings.add(message)) {
            progress.warn(message);
        }
    }

    @Override
    public void step(String description) {
        progress.step(description);
    }

    @Override
    public void iteration(Iteration iteration) {
        progress.iteration(iteration);
    }

    @Override
    public boolean cancelled() {
        Optional<String> gone = withdrawn.get();
        gone.ifPresent(service ->
                warn(service + " was removed or replaced during the run, which ends with its last iterate."));
        return gone.isPresent() || progress.cancelled();
    }
}
