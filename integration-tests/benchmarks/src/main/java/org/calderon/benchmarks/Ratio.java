package org.calderon.benchmarks;

import java.util.Locale;

/** Prints comparisons, and judges them against their targets. */
final class Ratio {
    private Ratio() {}

    /** Whether our time is at most {@code target} times the peer's. Times are in seconds. */
    static boolean atMost(double target, String work, double ours, String peer, double theirs) {
        double ratio = ours / theirs;
        System.out.printf(
                Locale.ROOT,
                "%s: %s, %s %s, ratio %.2f%s%n",
                work,
                duration(ours),
                peer,
                duration(theirs),
                ratio,
                verdict("at most", target, ratio <= target));
        return ratio <= target;
    }

    /** Whether an answer differs from the peer's, or from the truth, by no more than the tolerance. */
    static boolean agrees(String what, double difference, double tolerance) {
        if (difference <= tolerance) {
            return true;
        }
        System.out.printf(Locale.ROOT, "FAILED: %s is %.1e, above %.0e%n", what, difference, tolerance);
        return false;
    }

    static String verdict(String bound, double target, boolean met) {
        return Double.isFinite(target)
                ? String.format(Locale.ROOT, " (%s %.2f: %s)", bound, target, met ? "met" : "MISSED")
                : "";
    }

    static String duration(double seconds) {
        return seconds >= 1
                ? String.format(Locale.ROOT, "%.2f s", seconds)
                : seconds >= 1e-5
                        ? String.format(Locale.ROOT, "%.3g ms", 1e3 * seconds)
                        : String.format(Locale.ROOT, "%.3g ns", 1e9 * seconds);
    }
}
