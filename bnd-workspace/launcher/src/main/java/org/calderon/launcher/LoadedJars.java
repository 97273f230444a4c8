package org.calderon.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.calderon.launcher.guard.Supervisor;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a framework's bundles in step with lists of jars, and remembers why any of them does not work. */
final class LoadedJars {
    private static final Logger LOG = LoggerFactory.getLogger(LoadedJars.class);

    private final BundleContext context;
    private final FrameworkWiring wiring;
    private final boolean vectors;
    private final Map<Path, String> stamps = new HashMap<>();
    private final Map<Path, Bundle> bundles = new LinkedHashMap<>();
    private final Map<Path, String> problems = new LinkedHashMap<>();

    /** The jars whose start was aborted. They are not tried again until they change. */
    private final Set<Path> aborted = new HashSet<>();

    /** The bundles that a thread is starting or stopping. Where that never ends, Felix never unlocks the bundle. */
    private final Set<Bundle> busy = ConcurrentHashMap.newKeySet();

    private final Supervisor supervisor;
    private boolean hooked;
    private List<Path> added = List.of();

    LoadedJars(BundleContext context, boolean vectors, Supervisor supervisor) {
        this.supervisor = supervisor;
        this.context = context;
        this.wiring = context.getBundle().adapt(FrameworkWiring.class);
        this.vectors = vectors;
    }

    /**
     * Makes these the installed jars. Shipped jars are used where they lie,
     * and resolved first so that they never come to depend on added ones. Those are copied, since they may be
     * overwritten at any time.
     */
    void become(List<Path> shipped, List<Path> added) {
        Map<Path, String> wanted = new HashMap<>();
        shipped.forEach(jar -> wanted.put(jar, ""));
        added.forEach(jar -> stamp(jar).ifPresent(stamp -> wanted.put(jar, stamp)));
        if (wanted.equals(stamps)) {
            return;
        }
        uninstall(stamps.keySet().stream()
                .filter(jar -> !Objects.equals(stamps.get(jar), wanted.get(jar)))
                .toList());
        shipped.stream().filter(jar -> !stamps.containsKey(jar)).forEach(jar -> install(jar, false));
        activate(shipped, false);
        this.added = added;
        if (!added.isEmpty()) {
            expectThirdParties();
        }
        added.stream()
                .filter(jar -> wanted.containsKey(jar) && !bundles.containsKey(jar))
                .forEach(jar -> install(jar, true));
        activate(added, true);
        stamps.putAll(wanted);
    }

    Optional<Bundle> bundle(Path jar) {
        return Optional.ofNullable(bundles.get(jar));
    }

    List<String> problems() {
        return Stream.concat(
                        problems.values().stream(),
                        activeAdded().flatMap(bundle -> ServiceNames.problems(bundle).stream()))
                .toList();
    }

    /** Stops the added bundles. False if one of them is stuck, in which case the framework cannot stop either. */
    boolean stopAdded() {
        List<Bundle> active = new ArrayList<>(activeAdded().toList());
        Collections.reverse(active);
        active.forEach(this::stop);
        return busy.isEmpty();
    }

    private Stream<Bundle> activeAdded() {
        return added.stream()
                .flatMap(jar -> bundle(jar).stream())
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE && !busy.contains(bundle));
    }

    private void expectThirdParties() {
        if (!hooked) {
            hooked = true;
            supervisor.guardBundles();
            context.registerService(ResolverHookFactory.class, triggers -> new ReleasesFirst(), null);
        }
    }

    private static Optional<String> stamp(Path jar) {
        try {
            BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
            return Optional.of(file.fileKey() + " " + file.lastModifiedTime() + " " + file.size());
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    private void uninstall(List<Path> jars) {
        List<Bundle> gone = new ArrayList<>();
        for (Path jar : jars) {
            stamps.remove(jar);
            problems.remove(jar);
            aborted.remove(jar);
            bundle(jar).ifPresent(gone::add);
        }
        // The refresh would stop the bundles that use them too, but on a thread of Felix's that nobody supervises.
        Collection<Bundle> affected = wiring.getDependencyClosure(gone);
        activeAdded().filter(affected::contains).toList().forEach(this::stop);
        jars.forEach(bundles::remove);
        gone.removeIf(bundle -> !Collections.disjoint(wiring.getDependencyClosure(List.of(bundle)), busy));
        if (gone.isEmpty()) {
            return;
        }
        for (Bundle bundle : gone) {
            try {
                bundle.uninstall();
            } catch (BundleException | IllegalStateException e) {
                LOG.debug("{} was not uninstalled", bundle, e);
            }
        }
        // Only a refresh lets go of their class loaders, and rewires the bundles that used them.
        CountDownLatch refreshed = new CountDownLatch(1);
        wiring.refreshBundles(gone, event -> refreshed.countDown());
        try {
            refreshed.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void install(Path jar, boolean copy) {
        // Felix writes this file anew for each bundle. Where it has to cut the old one short, ext4 waits for the disk.
        context.getDataFile("bundle.id").delete();
        String location = jar.toUri().toASCIIString();
        if (copy && context.getBundle(location) != null) {
            problems.put(jar, jar + " cannot be loaded until Calderon is started again: its earlier version is stuck");
            return;
        }
        try (InputStream content = copy ? Files.newInputStream(jar) : null) {
            Bundle bundle = context.installBundle(copy ? location : "reference:" + location, content);
            if (bundle.getSymbolicName() == null) {
                problems.put(jar, jar + " is not a bundle: its manifest has no Bundle-SymbolicName");
                bundle.uninstall();
            } else {
                bundles.put(jar, bundle);
            }
        } catch (BundleException | IOException e) {
            failed(jar, jar + " cannot be installed", e);
        }
    }

    /** Resolves all at once, which is quicker than one by one and attaches every fragment to its host. */
    private void activate(List<Path> jars, boolean supervised) {
        Map<Path, Bundle> waiting = new LinkedHashMap<>(bundles);
        waiting.keySet().retainAll(jars);
        waiting.keySet().removeAll(aborted);
        waiting.values()
                .removeIf(bundle -> bundle.getState() == Bundle.ACTIVE
                        || bundle.getState() == Bundle.UNINSTALLED
                        || busy.contains(bundle));
        wiring.resolveBundles(waiting.values());
        waiting.forEach((jar, bundle) -> start(jar, bundle, supervised));
    }

    private void start(Path jar, Bundle bundle, boolean supervised) {
        problems.remove(jar);
        if (bundle.getState() == Bundle.INSTALLED) {
            String problem = Diagnosis.ofUnresolved(bundle, wiring);
            if (vectors || !needsVectors(bundle)) {
                problems.put(jar, problem);
            } else {
                LOG.debug("{}", problem);
            }
        } else if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
            String what = "bundle " + bundle.getSymbolicName() + " did not start";
            try {
                if (supervised) {
                    supervise(bundle, () -> bundle.start(Bundle.START_TRANSIENT));
                } else {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            } catch (BundleException e) {
                failed(jar, what, e);
            } catch (CancellationException e) {
                aborted.add(jar);
                problems.put(jar, what + ": " + e.getMessage());
                stop(bundle);
            }
        }
    }

    private void stop(Bundle bundle) {
        try {
            if (!busy.contains(bundle)) {
                supervise(bundle, () -> bundle.stop(Bundle.STOP_TRANSIENT));
            }
        } catch (BundleException | IllegalStateException e) {
            LOG.warn("Bundle {} did not stop cleanly: {}", bundle.getSymbolicName(), reason(e));
        }
    }

    /** Changes a bundle's state, which runs its activator and those of its components. */
    private void supervise(Bundle bundle, Transition transition) throws BundleException {
        AtomicReference<@Nullable BundleException> failure = new AtomicReference<>();
        busy.add(bundle);
        supervisor.run(
                () -> {
                    try {
                        transition.make();
                    } catch (BundleException e) {
                        failure.set(e);
                    } finally {
                        busy.remove(bundle);
                    }
                },
                () -> true);
        BundleException thrown = failure.get();
        if (thrown != null) {
            throw thrown;
        }
    }

    private interface Transition {
        void make() throws BundleException;
    }

    private static boolean needsVectors(Bundle bundle) {
        String imports = bundle.getHeaders("").get(Constants.IMPORT_PACKAGE);
        return imports != null && imports.contains(VectorModule.NAME);
    }

    private void failed(Path jar, String what, Exception failure) {
        LOG.debug("{}", what, failure);
        problems.put(jar, what + ": " + reason(failure));
    }

    private static String reason(Exception failure) {
        return String.valueOf(failure.getCause() == null ? failure.getMessage() : failure.getCause());
    }
}
