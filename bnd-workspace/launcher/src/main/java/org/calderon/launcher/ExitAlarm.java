package org.calderon.launcher;

import java.util.stream.Stream;
import org.calderon.launcher.guard.Guard;

/**
 * Reports an exit that the guard could not refuse, such as one made by reflection. The JVM can no longer be saved, but
 * the bundle is named and the exit status says that the command failed.
 */
final class ExitAlarm implements AutoCloseable {
    private static final long CLEANING_MILLISECONDS = 2000;

    private volatile boolean armed = true;

    private ExitAlarm() {}

    /** From now until it is closed, no exit is the program's own. */
    static ExitAlarm set() {
        ExitAlarm alarm = new ExitAlarm();
        Runtime.getRuntime().addShutdownHook(new Thread(alarm::onShutdown, "calderon-exit-alarm"));
        return alarm;
    }

    /** Ends the JVM on purpose. */
    void exit(int status) {
        close();
        System.exit(status);
    }

    @Override
    public void close() {
        armed = false;
    }

    private void onShutdown() {
        if (!armed) {
            return;
        }
        // A signal ends the JVM without passing through Runtime.exit.
        Thread.getAllStackTraces().forEach((thread, stack) -> {
            if (Stream.of(stack).anyMatch(ExitAlarm::isExit)) {
                System.err.println("calderon: the command was cut short by a call of System.exit"
                        + Guard.locate(stack).map(place -> " from " + place).orElse(""));
                awaitCleaning(thread);
                Runtime.getRuntime().halt(Main.FAILED);
            }
        });
    }

    private static boolean isExit(StackTraceElement frame) {
        return frame.getClassName().equals(Runtime.class.getName())
                && frame.getMethodName().equals("exit");
    }

    /** Halting ends the other hooks too. The exiting thread starts them all, and then waits. */
    private static void awaitCleaning(Thread exiting) {
        try {
            while (exiting.getState() == Thread.State.RUNNABLE) {
                Thread.sleep(1);
            }
            for (Thread hook : Thread.getAllStackTraces().keySet()) {
                if (hook.getName().equals(Storage.CLEANER)) {
                    hook.join(CLEANING_MILLISECONDS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
