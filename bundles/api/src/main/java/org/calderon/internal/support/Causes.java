package org.calderon.internal.support;

import java.util.Objects;
import java.util.stream.Stream;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;

/** Finds, among the causes of a failure, the one that a user can be told. */
public final class Causes {
    /** A chain of causes may be a circle. */
    private static final int DEEPEST = 20;

    private Causes() {}

    /** The failure itself, its cause, and so on. */
    public static Stream<Throwable> of(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST);
    }

    /** Looks through wrappers, such as those of worker threads, for a failure that can be explained. */
    public static Throwable reason(Throwable failure) {
        return of(failure)
                .filter(cause -> isWorded(cause) || cause instanceof OutOfMemoryError)
                .findFirst()
                .orElse(failure);
    }

    /** One message for the user. Unless its stack trace is shown too, an unexpected failure says how to get that. */
    public static String message(Throwable failure, boolean traced) {
        Throwable reason = reason(failure);
        if (isWorded(reason)) {
            return String.valueOf(reason.getMessage());
        }
        if (reason instanceof OutOfMemoryError) {
            return Heap.exhausted();
        }
        return "unexpected failure: " + reason + (traced ? "" : ". Run again with --debug to see where it happened.");
    }

    private static boolean isWorded(Throwable failure) {
        return failure instanceof InputException || failure instanceof ComputationException;
    }
}
