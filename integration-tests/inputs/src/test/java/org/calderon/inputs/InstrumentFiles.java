package org.calderon.inputs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calderon.eit.Arrangement;
import org.calderon.eit.IdealRing;
import org.calderon.eit.NamedPatterns;
import org.calderon.eit.Protocol;
import org.calderon.inputs.Containers.Values;
import org.calderon.linalg.Vectors;

/** Small files in the binary and long formats of instruments, of a uniform disc or of uniform ground. */
final class InstrumentFiles {
    static final String PATIENT = "Erika Mustermann";

    private InstrumentFiles() {}

    /** The sizes of adjacent readings in rotating order, as often as the shape needs. */
    static Values frames(int... shape) {
        double[] frame = IdealRing.readings(Arrangement.adjacent(16, Arrangement.Order.ROTATING, 1));
        return new Values(
                shape,
                Vectors.of(
                        IntStream.of(shape).reduce(1, (a, b) -> a * b),
                        k -> Math.rint(-1e6 * frame[k % frame.length]) / 1e6));
    }

    static byte[] text(int[] shape) {
        return Containers.text(frames(shape), " ");
    }

    static byte[] lct() {
        return Samples.utf8(Arrays.stream(frames(208).entries())
                .mapToObj(size -> size + " -0.0002 0.0003\n")
                .collect(Collectors.joining("", "#MEAS\n#Length, 208\n#Vector, Vr Vi I\n#Start\n", "")));
    }

    /** Eight electrodes at two frequencies, with twice the voltages at the first. */
    static byte[] sciospec() {
        StringBuilder text =
                new StringBuilder("11\n2\nframe\n2026.01.01. 10:00:00.000\n1000.0\n100000.0\n1\n2\n0.001\n20.0\n0.0\n");
        NamedPatterns named = new NamedPatterns(1, 8);
        double[] potentials = IdealRing.readings(Protocol.everyPair(
                Protocol.Drive.CURRENT,
                named.get("adjacent").orElseThrow(),
                named.get("single").orElseThrow()));
        for (int k = 0; k < 8; k++) {
            text.append(k + 1).append(' ').append((k + 1) % 8 + 1).append('\n');
            for (double gain : new double[] {2, 1}) {
                text.append(Arrays.stream(potentials, 8 * k, 8 * k + 8)
                        .mapToObj(volts -> String.format(Locale.ROOT, "%.6f\t%.6f", gain * volts + 0.5, -0.01 * volts))
                        .collect(Collectors.joining("\t", "", "\n")));
            }
        }
        return Samples.utf8(text.toString());
    }

    /** Two frames of format 51, with a name in the header and in the text of an event. */
    static byte[] draeger() {
        byte[] header = Samples.utf8(
                "\r\n---Draeger EIT-Software V1.20---\r\nPatient: " + PATIENT + "\r\nFramerate [Hz]: 20\r\n");
        ByteBuffer bytes = ByteBuffer.allocate(20 + header.length + 2 * 5495);
        bytes.order(ByteOrder.LITTLE_ENDIAN)
                .putInt(51)
                .putInt(12 + header.length)
                .putInt(0)
                .put(header);
        double[] sizes = frames(208).entries();
        for (int start = 20 + header.length; start < bytes.limit(); start += 5495) {
            for (int k = 0; k < sizes.length; k++) {
                bytes.putDouble(start + 8 * (1 + k), 2 * sizes[k] / 0.00098242)
                        .putDouble(start + 8 * (323 + k), sizes[k] / 0.00019607);
            }
            bytes.put(start + 5400, Samples.utf8(PATIENT));
        }
        return bytes.array();
    }

    /** Two Wenner readings of 1.5 Ω. */
    static byte[] syscalBin() {
        ByteBuffer bytes = ByteBuffer.allocate(1029 + 2 * 304);
        bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(0x80000002).put((byte) 8);
        for (int k = 0; k < 2; k++) {
            int at = 1029 + 304 * k;
            bytes.putShort(at + 2, (short) 3).putFloat(at + 8, 40).putShort(at + 12, (short) 1);
            bytes.position(at + 16).putFloat(k).putFloat(k + 3).putFloat(k + 1).putFloat(k + 2);
            bytes.position(at + 68)
                    .putFloat(150)
                    .putFloat(100)
                    .putFloat(9.42f)
                    .putFloat(7)
                    .putFloat(0.5f)
                    .putFloat(20)
                    .putFloat(at + 168, 7);
        }
        return bytes.array();
    }

    /** The same in records of version 9 with empty names. */
    static byte[] syscalBinx() {
        ByteBuffer bytes = ByteBuffer.allocate(32 + 2 * 4215);
        bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(6).putInt(28, 2);
        for (int k = 0; k < 2; k++) {
            int at = 32 + 4215 * k;
            bytes.putInt(at, 9).putDouble(at + 36, 150).putDouble(at + 44, 100).putDouble(at + 228, 9.42);
            for (int role = 0; role < 4; role++) {
                bytes.putDouble(at + 3716 + 51 * role, k + List.of(0, 3, 1, 2).get(role));
            }
        }
        return bytes.array();
    }
}
