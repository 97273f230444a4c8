package org.calderon.eit;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.calderon.linalg.DenseMatrix;

/**
 * What is driven and what is read. Reading i is the scalar product of measurement pattern {@code measurementOf[i]} with
 * the electrodes' answer to excitation {@code excitationOf[i]}. The arrays must not be changed.
 *
 * @param excitations a row for each pattern and a column for each electrode: currents into the body in A, or volts
 * @param measurements a row of weights for each pattern, such as +1 and −1 for a voltage difference
 */
public record Protocol(
        Drive drive, DenseMatrix excitations, DenseMatrix measurements, int[] excitationOf, int[] measurementOf) {
    /** What the instrument sets. It measures the other quantity. */
    public enum Drive {
        CURRENT,
        VOLTAGE
    }

    public Protocol {
        if (excitations.columns() != measurements.columns() || excitationOf.length != measurementOf.length) {
            throw new IllegalArgumentException("the excitations and measurements do not match");
        }
    }

    /** Every measurement under every excitation, the measurement changing fastest. */
    public static Protocol everyPair(Drive drive, DenseMatrix excitations, DenseMatrix measurements) {
        int channels = measurements.rows();
        int count = excitations.rows() * channels;
        return new Protocol(
                drive,
                excitations,
                measurements,
                IntStream.range(0, count).map(i -> i / channels).toArray(),
                IntStream.range(0, count).map(i -> i % channels).toArray());
    }

    /** Whether as much current leaves the body as enters it, up to a rounding of the currents to three or four digits. */
    public static boolean sumsToZero(double[] currents) {
        double sum = 0;
        double size = 0;
        for (double current : currents) {
            sum += current;
            size += Math.abs(current);
        }
        return Double.isFinite(size) && Math.abs(sum) <= 1e-3 * size;
    }

    /** The same patterns with only some of the readings. */
    public Protocol keeping(IntPredicate reading) {
        int[] kept = IntStream.range(0, readings()).filter(reading).toArray();
        return new Protocol(
                drive,
                excitations,
                measurements,
                IntStream.of(kept).map(i -> excitationOf[i]).toArray(),
                IntStream.of(kept).map(i -> measurementOf[i]).toArray());
    }

    public int electrodes() {
        return excitations.columns();
    }

    public int readings() {
        return excitationOf.length;
    }

    /** Whether a reading involves an electrode that its excitation drives. */
    public boolean touchesDrivenElectrode(int reading) {
        for (int electrode = 0; electrode < electrodes(); electrode++) {
            if (excitations.get(excitationOf[reading], electrode) != 0
                    && measurements.get(measurementOf[reading], electrode) != 0) {
                return true;
            }
        }
        return false;
    }
}
