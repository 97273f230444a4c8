package org.calderon.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.calderon.launcher.guard.Background;
import org.calderon.launcher.guard.Supervisor;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running Felix with the bundles of some folders. The jars are used where they lie and the framework's own state is
 * private and temporary, so any number of runtimes may share a read-only installation.
 */
public final class FelixRuntime implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(FelixRuntime.class);
    private static final Duration STOPPING = Duration.ofSeconds(10);
    private static final String PATIENCE = "calderon.patience";

    /** SLF4J 2 also serves bundles that were built against 1.7. Keep in step with cnf/platform.bnd. */
    private static final String LOGGING_PACKAGES = "org.slf4j;version=2.0.20,org.slf4j;version=1.7.36";

    private final Storage storage;
    private final Framework framework;
    private final boolean vectors = VectorModule.load();
    private final LoadedJars loaded;
    private final Supervisor supervisor;
    private volatile Map<String, String> pins = Map.of();
    private boolean closed;

    FelixRuntime(Map<String, String> properties) throws IOException, BundleException {
        Duration patience = patience();
        storage = Storage.create();
        try {
            Map<String, String> configuration = configuration(storage.folder(), vectors);
            configuration.putAll(properties);
            framework = new Felix(configuration);
            startAsDaemon(framework);
        } catch (BundleException | RuntimeException e) {
            storage.close();
            throw e;
        }
        supervisor = new Supervisor(framework.getBundleContext(), patience);
        loaded = new LoadedJars(framework.getBundleContext(), vectors, supervisor);
    }

    /** Installs and starts every jar in the folders. One that fails does not stop the rest: see {@link #problems}. */
    public static FelixRuntime start(List<Path> folders) throws IOException, BundleException {
        FelixRuntime runtime = new FelixRuntime(Map.of());
        try {
            runtime.loaded.become(jars(folders), List.of());
            return runtime;
        } catch (IOException | RuntimeException e) {
            runtime.close();
            throw e;
        }
    }

    /**
     * Starts a distribution with the user's bundles, features and pins. The services with which the command line
     * manages them have JDK types, so that the launcher shares no class with a bundle.
     */
    public static FelixRuntime start(Installation installation) throws IOException, BundleException {
        FelixRuntime runtime = new FelixRuntime(Map.of(
                "calderon.home", installation.home().toString(),
                "calderon.distribution", installation.distribution().toString()));
        try {
            runtime.reload(installation);
            runtime.<Runnable>offer(Runnable.class, "reload", () -> runtime.reload(installation));
            runtime.<Supplier<List<String>>>offer(Supplier.class, "problems", runtime::problems);
            runtime.<Function<Path, List<String>>>offer(Function.class, "trial", jar -> Trial.of(jar, installation));
            runtime.<Supplier<Map<String, String>>>offer(Supplier.class, "pins", () -> runtime.pins);
            runtime.<BiConsumer<Runnable, BooleanSupplier>>offer(
                    BiConsumer.class, "supervise", runtime.supervisor::run);
            runtime.<Function<Predicate<Bundle>, ?>>offer(Function.class, "watch", runtime.supervisor::watch);
            return runtime;
        } catch (UncheckedIOException e) {
            runtime.close();
            throw e.getCause();
        } catch (RuntimeException e) {
            runtime.close();
            throw e;
        }
    }

    /** The context of the system bundle. */
    public BundleContext context() {
        return framework.getBundleContext();
    }

    /** The best-ranked service that matches an OSGi filter. It stays in use until the runtime is closed. */
    public <S> Optional<S> service(Class<S> type, String filter) {
        try {
            return context().getServiceReferences(type, filter).stream()
                    .max(Comparable::compareTo)
                    .map(context()::getService);
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** One line for each bundle that did not start, and for each component that cannot work at present. */
    public synchronized List<String> problems() {
        List<String> problems = new ArrayList<>(loaded.problems());
        problems.addAll(Diagnosis.ofComponents(context()));
        problems.addAll(supervisor.unblamedExits());
        return problems;
    }

    @Override
    public void close() {
        boolean stoppable;
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
            stoppable = loaded.stopAdded();
        }
        try (storage;
                supervisor) {
            Background.start("calderon-stop", this::stopFramework).endsWithin(stoppable ? STOPPING : Duration.ZERO);
        }
    }

    LoadedJars loaded() {
        return loaded;
    }

    Supervisor supervisor() {
        return supervisor;
    }

    private void stopFramework() {
        try {
            framework.stop();
            framework.waitForStop(STOPPING.toMillis());
        } catch (BundleException e) {
            LOG.warn("The framework did not stop cleanly: {}", e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Felix's threads become daemons too. Otherwise a framework that a stuck bundle holds up would keep the JVM alive. */
    private static void startAsDaemon(Framework framework) throws BundleException {
        FutureTask<Framework> start = new FutureTask<>(() -> {
            framework.start();
            return framework;
        });
        Background.start("calderon-start", start);
        try {
            start.get();
        } catch (ExecutionException e) {
            throw new BundleException("Felix did not start: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BundleException("the start of Felix was interrupted", e);
        }
    }

    private static Duration patience() throws IOException {
        String seconds = System.getProperty(PATIENCE, "10");
        if (!seconds.matches("\\d{1,9}(\\.\\d+)?") || Double.parseDouble(seconds) == 0) {
            throw new IOException(
                    "-D" + PATIENCE + "=" + seconds + ": this is no time. Give a positive number of seconds.");
        }
        return Duration.ofMillis(Math.round(1000 * Double.parseDouble(seconds)));
    }

    private static Map<String, String> configuration(Path storage, boolean vectors) {
        Map<String, String> properties = new HashMap<>();
        properties.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        properties.put(
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                LOGGING_PACKAGES + "," + Supervisor.PACKAGE + (vectors ? "," + VectorModule.NAME : ""));
        properties.put("felix.cache.locking", "false");
        // The resolver's pool of threads would outlive the framework by a minute.
        properties.put("felix.resolver.parallelism", "1");
        // URL handlers are global to the JVM, which may be someone else's.
        properties.put("felix.service.urlhandlers", "false");
        // Both logs print stack traces. What they would say of a failure comes out of problems() instead.
        properties.put("felix.log.level", "0");
        properties.put("ds.log.enabled", Boolean.toString(LOG.isDebugEnabled()));
        return properties;
    }

    static List<Path> jars(List<Path> folders) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(jars::add);
            } catch (IOException e) {
                throw new IOException("the folder " + folder + " cannot be read. Build or unpack Calderon again.", e);
            }
        }
        return jars;
    }

    private <S> void offer(Class<?> type, String name, S service) {
        context()
                .registerService(
                        type.getName(), service, FrameworkUtil.asDictionary(Map.of("calderon." + name, "true")));
    }

    private synchronized void reload(Installation installation) {
        if (closed) {
            return;
        }
        try {
            List<Path> added = installation.added(List.of());
            loaded.become(installation.shipped(added), added);
            pins = Map.copyOf(installation.pins());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
