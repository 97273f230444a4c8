package org.calderon.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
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

    LoadedJars(BundleContext context, boolean vectors) {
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
        activate(shipped);
        added.stream()
                .filter(jar -> wanted.containsKey(jar) && !bundles.containsKey(jar))
                .forEach(jar -> install(jar, true));
        activate(added);
        stamps.putAll(wanted);
    }

    Optional<Bundle> bundle(Path jar) {
        return Optional.ofNullable(bundles.get(jar));
    }

    List<String> problems() {
        return List.copyOf(problems.values());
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
            Optional.ofNullable(bundles.remove(jar)).ifPresent(gone::add);
        }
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
    private void activate(List<Path> jars) {
        Map<Path, Bundle> waiting = new LinkedHashMap<>(bundles);
        waiting.keySet().retainAll(jars);
        waiting.values()
                .removeIf(bundle -> bundle.getState() == Bundle.ACTIVE || bundle.getState() == Bundle.UNINSTALLED);
        wiring.resolveBundles(waiting.values());
        waiting.forEach(this::start);
    }

    private void start(Path jar, Bundle bundle) {
        problems.remove(jar);
        if (bundle.getState() == Bundle.INSTALLED) {
            String problem = Diagnosis.ofUnresolved(bundle, wiring);
            if (vectors || !needsVectors(bundle)) {
                problems.put(jar, problem);
            } else {
                LOG.debug("{}", problem);
            }
        } else if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
            try {
                bundle.start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                failed(jar, "bundle " + bundle.getSymbolicName() + " did not start", e);
            }
        }
    }

    private static boolean needsVectors(Bundle bundle) {
        String imports = bundle.getHeaders("").get(Constants.IMPORT_PACKAGE);
        return imports != null && imports.contains(VectorModule.NAME);
    }

    private void failed(Path jar, String what, Exception failure) {
        LOG.debug("{}", what, failure);
        problems.put(jar, what + ": " + (failure.getCause() == null ? failure.getMessage() : failure.getCause()));
    }
}
