package org.calderon.internal.host;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.calderon.api.ComputationException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/**
 * The pins and the supervision that Calderon's launcher offers. A framework that someone else started has neither. The
 * launcher's services have JDK types, so that it shares no class with a bundle.
 */
@SuppressWarnings("unchecked")
public final class Host {
    private final BundleContext context;

    /** A thread's work under supervision. The same thread must close it. */
    public static final class Watch implements AutoCloseable {
        private final Supplier<Optional<String>> failure;
        private final Runnable end;

        private Watch(Supplier<Optional<String>> failure, Runnable end) {
            this.failure = failure;
            this.end = end;
        }

        /** Throws a {@link ComputationException} if a plug-in has tried to end the JVM, or was stopped by force. */
        public void check() {
            failure.get().ifPresent(reason -> {
                throw new ComputationException(reason);
            });
        }

        @Override
        public void close() {
            end.run();
        }
    }

    public Host(BundleContext context) {
        this.context = context;
    }

    /** What a service is pinned to, or else nothing. A property of the framework or the JVM beats a lasting pin. */
    public String pin(String kind, String name) {
        String given = context.getProperty("calderon.pin." + kind + "." + name);
        return given == null ? lastingPins().getOrDefault(kind + "." + name, "") : given;
    }

    /** The pins of this runtime's home folder, by KIND.NAME. */
    public Map<String, String> lastingPins() {
        return service(Supplier.class, "pins")
                .map(pins -> (Map<String, String>) pins.get())
                .orElse(Map.of());
    }

    /** Watches what this thread does from now on. The test says which bundles that work uses, and any thread may ask it. */
    public Watch watch(Predicate<Bundle> uses) {
        return service(Function.class, "watch")
                .map(watch -> (Map.Entry<Supplier<Optional<String>>, Runnable>) watch.apply(uses))
                .map(begun -> new Watch(begun.getKey(), begun.getValue()))
                .orElseGet(() -> new Watch(Optional::empty, () -> {}));
    }

    /**
     * Does some work, on another thread if there is a launcher. Once the work is due, third-party code that does not
     * return is stopped, and a {@link ComputationException} says where it was.
     */
    public void supervise(Runnable work, BooleanSupplier due) {
        try {
            service(BiConsumer.class, "supervise").ifPresentOrElse(supervisor -> supervisor.accept(work, due), work);
        } catch (CancellationException e) {
            throw new ComputationException(String.valueOf(e.getMessage()), e);
        }
    }

    private <S> Optional<S> service(Class<S> type, String name) {
        try {
            return context.getServiceReferences(type, "(calderon." + name + "=true)").stream()
                    .findFirst()
                    .map(context::getService);
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
