package org.calderon.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Tries a jar in a framework of its own, so that no run in progress notices. */
final class Trial {
    private final FelixRuntime runtime;
    private final List<String> ofOthers;

    private Trial(FelixRuntime runtime) {
        this.runtime = runtime;
        this.ofOthers = runtime.problems();
    }

    /**
     * The problems that a jar would add to an installation.
     *
     * @throws SecurityException if it tries to end the JVM
     */
    static List<String> of(Path jar, Installation installation) {
        // What is deployed lasts only for the shell, so an installed bundle may not depend on it.
        Installation lasting = new Installation(installation.distribution(), installation.home(), false);
        try (FelixRuntime runtime = new FelixRuntime(Map.of())) {
            LoadedJars loaded = runtime.loaded();
            List<Path> added = lasting.added(List.of(jar));
            List<Path> shipped = lasting.shipped(added);
            loaded.become(
                    shipped, added.stream().filter(other -> !other.equals(jar)).toList());
            Trial trial = new Trial(runtime);
            loaded.become(shipped, added);
            Optional<Bundle> bundle = loaded.bundle(jar);
            List<String> problems = trial.newProblems();
            if (problems.isEmpty() && bundle.isPresent()) {
                problems = trial.useServices(bundle.get());
            }
            loaded.stopAdded();
            Optional<String> exit = bundle.flatMap(runtime.supervisor()::exitOf);
            if (exit.isPresent()) {
                throw new SecurityException(exit.get());
            }
            return problems;
        } catch (IOException | BundleException e) {
            throw new IllegalStateException("no framework could be started to try the bundle", e);
        }
    }

    private List<String> newProblems() {
        List<String> problems = new ArrayList<>(runtime.problems());
        ofOthers.forEach(problems::remove);
        return problems;
    }

    /** Activates a bundle's components. If one fails, the problems that the framework then has say best why. */
    private List<String> useServices(Bundle bundle) {
        List<String> dead = new CopyOnWriteArrayList<>();
        try {
            runtime.supervisor().run(() -> dead.addAll(Diagnosis.ofServices(bundle)), () -> true);
        } catch (CancellationException e) {
            return List.of("a component did not start: " + e.getMessage());
        }
        List<String> explained = newProblems();
        return explained.isEmpty() ? dead : explained;
    }
}
