package org.calderon.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.internal.host.Host;
import org.calderon.internal.host.Provider;
import org.calderon.pipeline.Cluster;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** What Calderon's launcher offers. Its services have JDK types, so that it shares no class with a bundle. */
final class LauncherServices {
    private static final String HOME = "calderon.home";

    private final BundleContext context;

    private LauncherServices(BundleContext context) {
        this.context = context;
    }

    /** Empty in a framework that someone else started. */
    static Optional<LauncherServices> of(BundleContext context) {
        return Optional.ofNullable(context.getProperty(HOME)).map(home -> new LauncherServices(context));
    }

    HomeFolder home() {
        return new HomeFolder(Path.of(context.getProperty(HOME)));
    }

    Host host() {
        return new Host(context);
    }

    /** The folder of the jars that bundles are built against. */
    Path api() {
        return Path.of(context.getProperty("calderon.distribution"), "api");
    }

    Features features() {
        return new Features(Path.of(context.getProperty("calderon.distribution")), home());
    }

    /** Brings the running framework in step with the home folder. */
    void reload() {
        call(Runnable.class, "reload", reload -> {
            reload.run();
            return true;
        });
    }

    /** A new file that lasts no longer than the framework. */
    Path scratchFile() throws IOException {
        return Files.createTempFile(context.getDataFile("").toPath(), "bundle", ".jar");
    }

    /**
     * What would go wrong if a jar were installed, as found in a framework of its own.
     *
     * @throws SecurityException if it tries to end the JVM
     */
    @SuppressWarnings("unchecked")
    List<String> trial(Path jar) {
        return call(Function.class, "trial", trial -> ((Function<Path, List<String>>) trial).apply(jar));
    }

    /** Runs the shell to its end, and returns its exit status. */
    int shell() {
        return call(IntSupplier.class, "shell", IntSupplier::getAsInt);
    }

    /** Whether the bundle of a jar is resolved and, unless it is a fragment, started, and the launcher finds no fault with it. */
    boolean works(BundleFile file) {
        List<?> problems = call(Supplier.class, "problems", found -> (List<?>) found.get());
        return problems.stream().noneMatch(problem -> problem.toString().startsWith("bundle " + file + " "))
                && Stream.of(context.getBundles())
                        .filter(bundle -> file.name().equals(bundle.getSymbolicName())
                                && file.version().equals(bundle.getVersion()))
                        .anyMatch(bundle -> bundle.getState()
                                == (bundle.getHeaders("").get("Fragment-Host") == null
                                        ? Bundle.ACTIVE
                                        : Bundle.RESOLVED));
    }

    /** Every provider of every named service, including those that a higher version hides. */
    Map<BundleFile.Service, List<Provider>> providers() {
        Map<BundleFile.Service, List<Provider>> providers = new LinkedHashMap<>();
        for (Bundle bundle : context.getBundles()) {
            for (ServiceReference<?> service :
                    Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
                if (service.getProperty("name") instanceof String name) {
                    Stream.of((String[]) service.getProperty("objectClass"))
                            .flatMap(type -> BundleFile.Service.of(type, name).stream())
                            .forEach(one -> providers
                                    .computeIfAbsent(one, unused -> new ArrayList<>())
                                    .add(Provider.of(bundle)));
                }
            }
        }
        return providers;
    }

    /** The cluster service of a name, if a bundle provides it. */
    Optional<Cluster> cluster(String name) {
        try {
            return Provider.sole("cluster " + name, context.getServiceReferences(Cluster.class, "(name=" + name + ")"))
                    .map(context::getService);
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private <S, T> T call(Class<S> type, String name, Function<S, T> use) {
        try {
            ServiceReference<S> reference = context.getServiceReferences(type, "(calderon." + name + "=true)").stream()
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            name, "it is not installed", "Run 'calderon feature install " + name + "'"));
            try {
                return use.apply(context.getService(reference));
            } finally {
                context.ungetService(reference);
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
