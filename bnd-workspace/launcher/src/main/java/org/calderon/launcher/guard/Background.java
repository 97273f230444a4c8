package org.calderon.launcher.guard;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Work on a daemon thread, which does not keep the JVM alive if it never ends. Threads that it starts are daemons too. */
public final class Background {
    private final Thread thread;
    private volatile @Nullable Throwable failure;

    private Background(String name, Runnable work) {
        thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((ended, thrown) -> failure = thrown);
    }

    public static Background start(String name, Runnable work) {
        Background background = new Background(name, work);
        background.thread.start();
        return background;
    }

    /** Waits. An interrupt does not cut that short, and is kept for the caller. */
    public boolean endsWithin(Duration limit) {
        long end = System.nanoTime() + limit.toNanos();
        boolean interrupted = false;
        while (thread.isAlive() && end - System.nanoTime() > 0) {
            try {
                TimeUnit.NANOSECONDS.timedJoin(thread, end - System.nanoTime());
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
    }

    /** Throws what the work has thrown, if anything. */
    public void rethrow() {
        if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    }
}
