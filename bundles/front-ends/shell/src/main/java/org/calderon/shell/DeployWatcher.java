package org.calderon.shell;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** Has the launcher load what changes in the home and deploy folders, and tells the user what came of it. */
final class DeployWatcher implements AutoCloseable {
    private static final long PERIOD_MILLISECONDS = 1000;

    private final BundleContext context;
    private final Path folder;
    private final Consumer<String> notices;
    private final Runnable reload;
    private final Supplier<?> problems;
    private final Timer clock = new Timer("calderon-deploy", true);
    private Map<Long, String> deployed = Map.of();
    private List<?> reported;

    DeployWatcher(BundleContext context, Path folder, Consumer<String> notices) {
        this.context = context;
        this.folder = folder;
        this.notices = notices;
        reload = launcher(context, Runnable.class, "reload");
        problems = launcher(context, Supplier.class, "problems");
        reported = (List<?>) problems.get();
        if (!folder.toFile().mkdirs() && !Files.isDirectory(folder)) {
            notices.accept("warning: the deploy folder " + folder + " cannot be made");
        }
        clock.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        look();
                    }
                },
                PERIOD_MILLISECONDS,
                PERIOD_MILLISECONDS);
    }

    /** Catches up now. */
    synchronized void look() {
        List<?> found;
        try {
            reload.run();
            found = (List<?>) problems.get();
        } catch (UncheckedIOException e) {
            found = List.of("the installation cannot be read: " + e.getMessage());
        }
        Map<Long, String> now = Stream.of(context.getBundles())
                .filter(bundle -> bundle.getLocation().startsWith(folder.toUri().toASCIIString()))
                .collect(Collectors.toMap(
                        Bundle::getBundleId, bundle -> bundle.getSymbolicName() + " " + bundle.getVersion()));
        deployed.values().stream()
                .filter(name -> !now.containsValue(name))
                .forEach(name -> notices.accept("withdrew " + name));
        now.forEach((id, name) -> {
            if (!deployed.containsKey(id)) {
                notices.accept("deployed " + name);
            }
        });
        found.stream()
                .filter(problem -> !reported.contains(problem))
                .forEach(problem -> notices.accept("warning: " + problem));
        deployed = now;
        reported = found;
    }

    @Override
    public synchronized void close() {
        clock.cancel();
    }

    private static <S> S launcher(BundleContext context, Class<S> type, String name) {
        try {
            return context.getService(context.getServiceReferences(type, "(calderon." + name + "=true)")
                    .iterator()
                    .next());
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
