package org.calderon.timedomain;

import java.lang.ref.WeakReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * Arrays for states, passed from one gradient to the next, because fresh memory costs more than a step. The collector may take any
 * that are not in use.
 */
final class SpareStates {
    private final int length;
    private final Deque<WeakReference<double[]>> spare = new ConcurrentLinkedDeque<>();

    SpareStates(int length) {
        this.length = length;
    }

    /** An array that may hold an old state. */
    double[] take() {
        for (WeakReference<double[]> kept = spare.poll(); kept != null; kept = spare.poll()) {
            double[] state = kept.get();
            if (state != null) {
                return state;
            }
        }
        return new double[length];
    }

    void give(double[] state) {
        spare.push(new WeakReference<>(state));
    }
}
