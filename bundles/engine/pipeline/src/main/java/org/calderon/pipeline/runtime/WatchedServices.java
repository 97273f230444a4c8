package org.calderon.pipeline.runtime;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.calderon.internal.host.Host;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Fetches one command's services, and fails the command if one of them never starts or tries to end the JVM. */
final class WatchedServices implements AutoCloseable {
    private final BundleContext context;
    private final Host host;
    private final Set<Bundle> used = ConcurrentHashMap.newKeySet();
    private final Host.Watch watch;

    WatchedServices(BundleContext context) {
        this.context = context;
        this.host = new Host(context);
        this.watch = host.watch(used::contains);
    }

    /** Null if the service could not be activated, or is gone. */
    @Nullable
    Object get(ServiceReference<?> reference) {
        check();
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return null;
        }
        used.add(bundle);
        // The distribution's bundles are installed by reference, and are not worth a thread each.
        if (bundle.getLocation().startsWith("reference:")) {
            return context.getService(reference);
        }
        AtomicReference<@Nullable Object> service = new AtomicReference<>();
        host.supervise(() -> service.set(context.getService(reference)), () -> true);
        return service.get();
    }

    void check() {
        watch.check();
    }

    @Override
    public void close() {
        watch.close();
        check();
    }
}
