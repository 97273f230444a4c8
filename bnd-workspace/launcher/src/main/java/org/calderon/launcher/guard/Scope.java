package org.calderon.launcher.guard;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** A piece of work that fails as a whole, such as a run or the start of a bundle. Threads begun within it belong to it. */
final class Scope {
    private final Thread owner = Thread.currentThread();
    private final @Nullable Scope parent;
    private final Set<Thread> helpers = new CopyOnWriteArraySet<>();
    private volatile @Nullable String failure;
    private boolean interrupted;
    private boolean closed;

    Scope(@Nullable Scope parent) {
        this.parent = parent;
    }

    Thread owner() {
        return owner;
    }

    @Nullable
    Scope parent() {
        return parent;
    }

    boolean isWithin(Scope other) {
        return this == other || (parent != null && parent.isWithin(other));
    }

    /** Why this work, or the work that it is part of, was aborted. */
    Optional<String> failure() {
        return failure != null || parent == null ? Optional.ofNullable(failure) : parent.failure();
    }

    /** Takes in a thread of a shared pool, which inherits no scope. */
    void adopt(Thread helper) {
        helpers.add(helper);
    }

    boolean hasAdopted(Thread helper) {
        return helpers.contains(helper);
    }

    /** Keeps the first reason, and wakes the owner, which may be waiting for something that will now never happen. */
    synchronized void abort(String reason) {
        if (failure == null && !closed) {
            failure = reason;
            if (owner != Thread.currentThread()) {
                interrupted = true;
                owner.interrupt();
            }
        }
    }

    /** The owner may be a thread of an embedding program, so it is left without our interrupt. */
    synchronized void close() {
        closed = true;
        helpers.clear();
        if (interrupted && owner == Thread.currentThread()) {
            Thread.interrupted();
        }
    }
}
