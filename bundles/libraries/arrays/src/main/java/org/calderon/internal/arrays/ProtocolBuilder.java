package org.calderon.internal.arrays;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calderon.api.Limit;
import org.calderon.eit.Protocol;
import org.calderon.linalg.DenseMatrix;

/** Collects readings into a protocol, in which a pattern that recurs is listed once. */
public final class ProtocolBuilder {
    private final String place;
    private final Protocol.Drive drive;
    private final int electrodes;
    private final Map<DoubleBuffer, Integer> excitations = new LinkedHashMap<>();
    private final Map<DoubleBuffer, Integer> measurements = new LinkedHashMap<>();
    private final List<Reading> readings = new ArrayList<>();

    private record Reading(int excitation, int measurement, double value) {}

    public ProtocolBuilder(String place, Protocol.Drive drive, int electrodes) {
        this.place = place;
        this.drive = drive;
        this.electrodes = electrodes;
    }

    public void add(double[] excitation, double[] weights, double value) {
        readings.add(new Reading(number(excitations, excitation), number(measurements, weights), value));
        double values = (double) electrodes * (excitations.size() + measurements.size());
        Limit.VALUES.check(values, place, "Give readings of the same pattern the same currents and weights");
        Limit.checkMemory(2 * Double.BYTES * values, place);
    }

    public Protocol protocol() {
        return new Protocol(
                drive,
                matrix(excitations),
                matrix(measurements),
                readings.stream().mapToInt(Reading::excitation).toArray(),
                readings.stream().mapToInt(Reading::measurement).toArray());
    }

    public double[] values() {
        return readings.stream().mapToDouble(Reading::value).toArray();
    }

    /** A buffer, unlike an array, is compared by its content. */
    private static int number(Map<DoubleBuffer, Integer> patterns, double[] pattern) {
        return patterns.computeIfAbsent(DoubleBuffer.wrap(pattern), key -> patterns.size());
    }

    private DenseMatrix matrix(Map<DoubleBuffer, Integer> patterns) {
        DenseMatrix matrix = new DenseMatrix(patterns.size(), electrodes);
        patterns.forEach((pattern, row) -> pattern.get(0, matrix.values(), row * electrodes, electrodes));
        return matrix;
    }
}
