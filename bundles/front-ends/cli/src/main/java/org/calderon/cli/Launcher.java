package org.calderon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.pipeline.Cluster;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;

/** What Calderon's launcher offers. Its services have JDK types, so that it shares no class with a bundle. */
final class Launcher {
    private static final String HOME = "calderon.home";

    private final BundleContext context;

    record Provider(BundleFile.Service service, String bundle, Version version) {}

    private Launcher(BundleContext context) {
        this.context = context;
    }

    /** Empty in a framework that someone else started. */
    static Optional<Launcher> of(BundleContext context) {
        return Optional.ofNullable(context.getProperty(HOME)).map(home -> new Launcher(context));
    }

    Home home() {
        return new Home(Path.of(context.getProperty(HOME)));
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

    /** What would go wrong if a jar were installed, as found in a framework of its own. */
    @SuppressWarnings("unchecked")
    List<String> trial(Path jar) {
        return call(Function.class, "trial", trial -> ((Function<Path, List<String>>) trial).apply(jar));
    }

    /** Runs the shell to its end, and returns its exit status. */
    int shell() {
        return call(IntSupplier.class, "shell", IntSupplier::getAsInt);
    }

    /** Whether the bundle of a jar is resolved and, unless it is a fragment, started. */
    boolean works(BundleFile file) {
        return Stream.of(context.getBundles())
                .filter(bundle -> file.name().equals(bundle.getSymbolicName())
                        && file.version().equals(bundle.getVersion()))
                .anyMatch(bundle -> bundle.getState()
                        == (bundle.getHeaders("").get("Fragment-Host") == null ? Bundle.ACTIVE : Bundle.RESOLVED));
    }

    /** Every provider of every named service, including those that a higher version hides. */
    List<Provider> providers() {
        List<Provider> providers = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            for (ServiceReference<?> service :
                    Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
                if (service.getProperty("name") instanceof String name) {
                    Stream.of((String[]) service.getProperty("objectClass"))
                            .flatMap(type -> BundleFile.Service.of(type, name).stream())
                            .forEach(one ->
                                    providers.add(new Provider(one, bundle.getSymbolicName(), bundle.getVersion())));
                }
            }
        }
        return providers;
    }

    /** The cluster service of a name, if a bundle provides it. */
    Optional<Cluster> cluster(String name) {
        try {
            return context.getServiceReferences(Cluster.class, "(name=" + name + ")").stream()
                    .max(Comparator.naturalOrder())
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
