package org.calderon.launcher.guard;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClassListener;

/** Decides, for one framework, which work fails when third-party code tries to end the JVM or does not return. */
public final class Supervisor implements AutoCloseable {
    /** The package that the framework must export, for the sake of rewritten classes. */
    public static final String PACKAGE = "org.calderon.launcher.guard";

    private static final Duration SAMPLING = Duration.ofMillis(100);
    private static final Duration UNWINDING = Duration.ofSeconds(2);

    private final BundleContext context;
    private final Duration patience;
    private final Weaver weaver = new Weaver();

    @SuppressWarnings("ThreadLocalUsage") // A thread may work in several runtimes, and has a scope in each.
    private final InheritableThreadLocal<@Nullable Scope> current = new InheritableThreadLocal<>();

    /** The open scopes, each with the test of whether it uses a bundle. */
    private final Map<Scope, Predicate<Bundle>> open = new ConcurrentHashMap<>();

    private final Set<Exit> exits = new CopyOnWriteArraySet<>();
    private boolean weaving;

    private record Exit(long bundle, String message, boolean blamed) {}

    /** The patience is how long third-party code may keep a thread once its work is due. */
    public Supervisor(BundleContext context, Duration patience) {
        this.context = context;
        this.patience = patience;
    }

    /** Guards the third-party classes that are loaded from now on. Until then the framework pays nothing for it. */
    public synchronized void guardBundles() {
        if (!weaving) {
            weaving = true;
            Guard.add(this);
            context.registerService(
                    new String[] {WeavingHook.class.getName(), WovenClassListener.class.getName()}, weaver, null);
        }
    }

    /**
     * Watches what this thread does from now on.
     *
     * @param uses whether the work depends on a bundle, which is asked if a thread that belongs to no work tries to exit
     * @return what gives the reason once the work has been aborted, and what this thread must run at the end
     */
    public Map.Entry<Supplier<Optional<String>>, Runnable> watch(Predicate<Bundle> uses) {
        Scope scope = begin(uses);
        return Map.entry(scope::failure, () -> end(scope));
    }

    /**
     * Does some work on a thread of its own, and waits for it. Once it is due, third-party code that keeps a thread for
     * longer than our patience is stopped. If it cannot be, as in a deadlock, the thread is left behind.
     *
     * @throws CancellationException if the work was aborted, for this reason or by an attempt to exit
     */
    public void run(Runnable work, BooleanSupplier due) {
        CompletableFuture<Scope> begun = new CompletableFuture<>();
        Background background = Background.start("calderon-supervised", () -> {
            Scope scope = begin(bundle -> false);
            begun.complete(scope);
            try {
                work.run();
            } finally {
                end(scope);
            }
        });
        Scope scope = begun.join();
        Map<Thread, Long> since = new HashMap<>();
        while (!background.endsWithin(SAMPLING) && scope.failure().isEmpty()) {
            if (due.getAsBoolean()) {
                abortIfStuck(scope, since);
            }
        }
        if (scope.failure().isPresent()) {
            if (!background.endsWithin(UNWINDING)) {
                within(scope).forEach(this::end);
            }
            throw new CancellationException(scope.failure().orElseThrow());
        }
        background.rethrow();
    }

    /** The first attempt of a bundle to end the JVM. */
    public Optional<String> exitOf(Bundle bundle) {
        return exits.stream()
                .filter(exit -> exit.bundle() == bundle.getBundleId())
                .map(Exit::message)
                .findFirst();
    }

    /** The attempts of installed bundles that no work has failed for. */
    public List<String> unblamedExits() {
        exits.removeIf(exit -> context.getBundle(exit.bundle()) == null);
        return exits.stream().filter(exit -> !exit.blamed()).map(Exit::message).toList();
    }

    @Override
    public void close() {
        Guard.remove(this);
    }

    /** Fails the work that the calling thread belongs to or, if there is none, all work that uses the bundle. */
    void refused(ExitCall call) {
        if (call.bundles().isEmpty() || !owns(call.bundles().get(0))) {
            return;
        }
        Scope own = ofThisThread();
        List<Scope> blamed = new ArrayList<>();
        if (own != null && open.containsKey(own)) {
            blamed.add(own);
        } else if (!call.byCalderon()) {
            open.forEach((scope, uses) -> {
                if (call.bundles().stream().anyMatch(uses)) {
                    blamed.add(scope);
                }
            });
        }
        exits.add(new Exit(call.bundles().get(0).getBundleId(), call.message(), !blamed.isEmpty()));
        blamed.forEach(scope -> abort(scope, call.message()));
    }

    Optional<String> locate(StackTraceElement[] stack) {
        return weaver.locate(stack);
    }

    boolean isAborting() {
        return open.keySet().stream().anyMatch(scope -> scope.failure().isPresent());
    }

    void throwIfAborted() {
        Thread thread = Thread.currentThread();
        Scope own = ofThisThread();
        for (Scope scope : open.keySet()) {
            if ((scope == own || scope.hasAdopted(thread)) && scope.failure().isPresent()) {
                throw Guard.quietly(new CancellationException(scope.failure().orElseThrow()));
            }
        }
    }

    /** A pool's thread works for anyone, whichever scope it happened to be born in. */
    private @Nullable Scope ofThisThread() {
        Scope scope = current.get();
        Thread thread = Thread.currentThread();
        return scope != null && thread instanceof ForkJoinWorkerThread && scope.owner() != thread ? null : scope;
    }

    private boolean owns(Bundle bundle) {
        try {
            return bundle.equals(context.getBundle(bundle.getBundleId()));
        } catch (IllegalStateException stopped) {
            return false;
        }
    }

    private Scope begin(Predicate<Bundle> uses) {
        Scope outer = ofThisThread();
        Scope scope = new Scope(outer != null && open.containsKey(outer) ? outer : null);
        open.put(scope, uses);
        current.set(scope);
        return scope;
    }

    private void end(Scope scope) {
        open.remove(scope);
        scope.close();
        if (scope.owner() == Thread.currentThread()) {
            current.set(scope.parent());
        }
        if (scope.failure().isPresent()) {
            Guard.updateLoops();
        }
    }

    private List<Scope> within(Scope outer) {
        return open.keySet().stream().filter(scope -> scope.isWithin(outer)).toList();
    }

    private void abort(Scope outer, String reason) {
        within(outer).forEach(scope -> scope.abort(reason));
        Guard.updateLoops();
    }

    /** Whether a thread is within a parallel loop, of Calderon's or of the JDK's. */
    private static boolean sharesWorkWithPool(Thread thread) {
        return Stream.of(thread.getStackTrace())
                .map(StackTraceElement::getClassName)
                .anyMatch(name -> name.startsWith("org.calderon.linalg.Parallel")
                        || name.startsWith("java.util.concurrent.ForkJoin"));
    }

    /** Takes one sample. The map holds since when each thread has been found in third-party code without a break. */
    private void abortIfStuck(Scope scope, Map<Thread, Long> since) {
        List<Thread> threads =
                new ArrayList<>(within(scope).stream().map(Scope::owner).toList());
        if (threads.stream().anyMatch(Supervisor::sharesWorkWithPool)) {
            Thread.getAllStackTraces().keySet().stream()
                    .filter(ForkJoinWorkerThread.class::isInstance)
                    .forEach(threads::add);
        }
        Map<Thread, String> places = new HashMap<>();
        threads.forEach(thread -> locate(thread.getStackTrace()).ifPresent(place -> places.put(thread, place)));
        long now = System.nanoTime();
        since.keySet().retainAll(places.keySet());
        places.keySet().forEach(thread -> since.putIfAbsent(thread, now));
        List<Thread> stuck = since.keySet().stream()
                .filter(thread -> now - since.getOrDefault(thread, now) >= patience.toNanos())
                .toList();
        if (!stuck.isEmpty()) {
            // The threads of one parallel loop do not all enter it at the same moment.
            since.keySet().stream()
                    .filter(thread -> now - since.getOrDefault(thread, now) >= patience.toNanos() / 2)
                    .forEach(scope::adopt);
            abort(
                    scope,
                    places.get(stuck.get(0)) + ", did not return within " + patience.toMillis() / 1000.0
                            + " s. If it needs longer, set the seconds with -Dcalderon.patience in CALDERON_OPTS");
        }
    }
}
