package org.calderon.launcher.guard;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/**
 * What the classes of third-party bundles call once {@link Weaver} has rewritten them. Such calls can only be static,
 * so this is the one place that knows the supervisors of all runtimes in the JVM.
 */
@SuppressWarnings("DoNotCallSuggester") // Only rewritten byte code calls it.
public final class Guard {
    private static final Set<Supervisor> SUPERVISORS = new CopyOnWriteArraySet<>();
    private static final MethodHandle NOTHING = MethodHandles.empty(MethodType.methodType(void.class));

    // The compiler takes a call site's target for a constant, so a loop pays nothing until the target is changed.
    private static final MutableCallSite LOOP_SITE = new MutableCallSite(NOTHING);
    private static final MethodHandle LOOP = LOOP_SITE.dynamicInvoker();

    private Guard() {}

    /** Stands for {@link System#exit}. */
    public static void exit(int status) {
        throw refusal("System.exit(" + status + ")");
    }

    /** Stands for {@link Runtime#exit}. */
    public static void exit(Runtime runtime, int status) {
        throw refusal("Runtime.exit(" + status + ")");
    }

    /** Stands for {@link Runtime#halt}. */
    public static void halt(Runtime runtime, int status) {
        throw refusal("Runtime.halt(" + status + ")");
    }

    /** Is called at each turn of a loop, and throws if the thread's work has been aborted. */
    public static void loop() throws Throwable {
        LOOP.invokeExact();
    }

    /** The innermost third-party code on a stack, as its bundle and its line. */
    public static Optional<String> locate(StackTraceElement[] stack) {
        return SUPERVISORS.stream()
                .flatMap(supervisor -> supervisor.locate(stack).stream())
                .findFirst();
    }

    static void add(Supervisor supervisor) {
        SUPERVISORS.add(supervisor);
    }

    static void remove(Supervisor supervisor) {
        SUPERVISORS.remove(supervisor);
        updateLoops();
    }

    /** Makes loops ask the supervisors for just as long as one of them has work to end. */
    static synchronized void updateLoops() {
        boolean asking = SUPERVISORS.stream().anyMatch(Supervisor::isAborting);
        if (asking == (LOOP_SITE.getTarget() == NOTHING)) {
            LOOP_SITE.setTarget(asking ? askingSupervisors() : NOTHING);
            MutableCallSite.syncAll(new MutableCallSite[] {LOOP_SITE});
        }
    }

    private static MethodHandle askingSupervisors() {
        Runnable ask = () -> SUPERVISORS.forEach(Supervisor::throwIfAborted);
        try {
            return MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", NOTHING.type())
                    .bindTo(ask);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static SecurityException refusal(String call) {
        ExitCall exit = ExitCall.onThisThread(call);
        SUPERVISORS.forEach(supervisor -> supervisor.refused(exit));
        return quietly(new SecurityException(exit.message()));
    }

    /** Lets an exception end a thread of the plug-in's own without a stack trace, since it is reported elsewhere. */
    static <E extends RuntimeException> E quietly(E reported) {
        Thread thread = Thread.currentThread();
        if (thread.getUncaughtExceptionHandler() instanceof ThreadGroup usual) {
            String message = String.valueOf(reported.getMessage());
            thread.setUncaughtExceptionHandler((ended, failure) -> {
                if (!message.equals(failure.getMessage())) {
                    usual.uncaughtException(ended, failure);
                }
            });
        }
        return reported;
    }
}
