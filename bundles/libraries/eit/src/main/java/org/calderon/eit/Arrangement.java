package org.calderon.eit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.calderon.api.Settings;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/**
 * One way in which a bare frame may list its readings: excitation by excitation, the channel changing fastest.
 *
 * @deprecated It is a guess that the shipped readers make about files that do not state their patterns. State the
 *     {@link Protocol} of your format instead.
 */
@Deprecated
public record Arrangement(Named excitation, Named measurement, Order order, int shift, Omitted omitted) {
    /** Whether the channels of each excitation start at the first one, or turn with the excitation. */
    public enum Order {
        FIXED,
        ROTATING
    }

    /** Which channels a frame leaves out: none, those on a driven electrode, those on its neighbours too, or the
     * driven ones and the second of each reciprocal pair.
     */
    public enum Omitted {
        NONE,
        DRIVEN,
        NEIGHBOURS,
        RECIPROCALS
    }

    /** Patterns, a row for each. The name is empty if they come from a file. */
    public record Named(String name, DenseMatrix rows) {}

    /** Neighbouring electrodes drive and measure, and the driven channels are left out. */
    public static Protocol adjacent(int electrodes, Order order, double current) {
        Named pairs = new Named(
                "adjacent", new NamedPatterns(1, electrodes).get("adjacent").orElseThrow());
        return new Arrangement(pairs, pairs, order, 0, Omitted.DRIVEN).protocol(current);
    }

    public Protocol protocol(double current) {
        DenseMatrix drives = excitation.rows();
        int channels = measurement.rows().rows();
        int[][] active = IntStream.range(0, channels)
                .mapToObj(m -> active(measurement.rows(), m))
                .toArray(int[][]::new);
        IntStream.Builder excitationOf = IntStream.builder();
        IntStream.Builder measurementOf = IntStream.builder();
        for (int k = 0; k < drives.rows(); k++) {
            boolean[] barred = barred(k);
            for (int place = 0; place < channels; place++) {
                int channel = Math.floorMod(place + shift + (order == Order.ROTATING ? k : 0), channels);
                if (avoids(active[channel], barred) && (omitted != Omitted.RECIPROCALS || channel > k)) {
                    excitationOf.add(k);
                    measurementOf.add(channel);
                }
            }
        }
        return new Protocol(
                Protocol.Drive.CURRENT,
                new DenseMatrix(drives.rows(), drives.columns(), Vectors.scaled(current, drives.values())),
                measurement.rows(),
                excitationOf.build().toArray(),
                measurementOf.build().toArray());
    }

    /** The settings that choose this arrangement. */
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        if (!excitation.name().isEmpty()) {
            settings.put("reader.excitation", excitation.name());
        }
        if (!measurement.name().isEmpty()) {
            settings.put("reader.measurement", measurement.name());
        }
        settings.put("reader.order", Settings.choice(order.name()));
        settings.put("reader.shift", (long) shift);
        settings.put("reader.omitted", Settings.choice(omitted.name()));
        return settings;
    }

    private boolean[] barred(int drive) {
        boolean[] barred = new boolean[excitation.rows().columns()];
        if (omitted != Omitted.NONE) {
            int reach = omitted == Omitted.NEIGHBOURS ? 1 : 0;
            for (int electrode : active(excitation.rows(), drive)) {
                for (int step = -reach; step <= reach; step++) {
                    barred[Math.floorMod(electrode + step, barred.length)] = true;
                }
            }
        }
        return barred;
    }

    private static boolean avoids(int[] electrodes, boolean[] barred) {
        for (int electrode : electrodes) {
            if (barred[electrode]) {
                return false;
            }
        }
        return true;
    }

    private static int[] active(DenseMatrix patterns, int row) {
        return IntStream.range(0, patterns.columns())
                .filter(l -> patterns.get(row, l) != 0)
                .toArray();
    }
}
