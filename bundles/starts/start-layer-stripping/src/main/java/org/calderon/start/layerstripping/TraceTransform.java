package org.calderon.start.layerstripping;

import org.calderon.linalg.Vectors;

/** A trace beside that of the empty medium, for Laplace transforms by the trapezoidal rule. */
record TraceTransform(double[] times, double[] trace, double[] empty) {
    /** The part of its peak at which the empty medium's wave has arrived. */
    private static final double ONSET = 1e-3;

    /**
     * The transform of the trace over that of the empty medium. Both start when the wave arrives, because exp(−s·t) would
     * magnify any earlier noise beyond the signal.
     */
    double ratio(double s) {
        double threshold = ONSET * Vectors.maxAbs(empty);
        int first = 0;
        while (Math.abs(empty[first]) < threshold) {
            first++;
        }
        double measured = 0;
        double expected = 0;
        for (int i = first; i < times.length; i++) {
            double span = times[Math.min(i + 1, times.length - 1)] - times[Math.max(i - 1, 0)];
            // A source with a mean leaves a step behind, so the last sample stands for all later times.
            double weight = (span / 2 + (i == times.length - 1 ? 1 / s : 0)) * Math.exp(-s * (times[i] - times[first]));
            measured += weight * trace[i];
            expected += weight * empty[i];
        }
        return measured / expected;
    }
}
