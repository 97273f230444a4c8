package org.calderon.cli.session;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Catches one Ctrl-C or request to terminate while it is open. The next has its usual effect.
 *
 * <p>The JDK's only way to do so is {@code sun.misc.Signal}, which frameworks do not export and is thus reached by
 * reflection. Where it is missing, signals keep their usual effect.
 *
 * @deprecated Signals belong to the program that owns the JVM, not to a bundle. Stop a run through its
 *     {@code org.calderon.pipeline.Progress}.
 */
@Deprecated
public final class Interrupt implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Interrupt.class);

    private final Map<String, Object> displaced = new HashMap<>();
    private final Runnable notice;
    private volatile boolean caught;

    private Interrupt(Runnable notice) {
        this.notice = notice;
    }

    /** Begins to listen. The notice is run on another thread when a signal comes. */
    public static Interrupt listen(Runnable notice) {
        Interrupt interrupt = new Interrupt(notice);
        interrupt.install();
        return interrupt;
    }

    /** Whether a signal has come. */
    public boolean caught() {
        return caught;
    }

    @Override
    public synchronized void close() {
        try {
            for (Map.Entry<String, Object> entry : displaced.entrySet()) {
                handle(entry.getKey(), entry.getValue());
            }
        } catch (ReflectiveOperationException e) {
            LOG.debug("The handlers of signals cannot be put back", e);
        }
        displaced.clear();
    }

    private synchronized void install() {
        Runnable action = () -> {
            caught = true;
            close();
            notice.run();
        };
        try {
            var run =
                    MethodHandles.publicLookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
            Object handler = MethodHandleProxies.asInterfaceInstance(
                    type("SignalHandler"), MethodHandles.dropArguments(run.bindTo(action), 0, type("Signal")));
            for (String signal : List.of("INT", "TERM")) {
                displaced.put(signal, handle(signal, handler));
            }
        } catch (ReflectiveOperationException e) {
            LOG.debug("Signals cannot be caught", e);
        }
    }

    /** Returns the handler that the signal had before. */
    private static Object handle(String name, Object handler) throws ReflectiveOperationException {
        Class<?> signal = type("Signal");
        return signal.getMethod("handle", signal, type("SignalHandler"))
                .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return ClassLoader.getPlatformClassLoader().loadClass("sun.misc." + name);
    }
}
