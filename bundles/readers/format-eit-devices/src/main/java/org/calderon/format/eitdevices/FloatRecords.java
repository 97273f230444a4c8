package org.calderon.format.eitdevices;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.calderon.api.io.InputFile;
import org.calderon.eit.EitRecording;
import org.calderon.eit.IdealRing;
import org.calderon.eit.Protocol;
import org.calderon.eit.Signs;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/** A file without a header: records of little-endian float32, each of which starts with the sizes of adjacent readings. */
record FloatRecords(InputFile file, int length) {
    private static final double SMALLEST = 1e-6;
    private static final double LARGEST = 1e7;

    int count() {
        return file.bytes().length / (Float.BYTES * length);
    }

    boolean whole() {
        return file.bytes().length % (Float.BYTES * length) == 0;
    }

    double get(int record, int index) {
        return ByteBuffer.wrap(file.bytes())
                .order(ByteOrder.LITTLE_ENDIAN)
                .getFloat(Float.BYTES * (record * length + index));
    }

    /** Whether the file is no text and starts with sizes, but for as many as one dead electrode would spoil. */
    boolean startsWithSizes(int readings) {
        return count() > 0
                && IntStream.range(0, Float.BYTES * readings)
                        .anyMatch(at -> file.bytes()[at] >= 0 && file.bytes()[at] < '\t')
                && IntStream.range(0, readings)
                                .mapToDouble(i -> get(0, i))
                                .filter(v -> v > SMALLEST && v < LARGEST)
                                .count()
                        >= 0.7 * readings;
    }

    /** Both instruments number 16 electrodes clockwise from the top, and have units of their own. */
    EitRecording recording(String format, Protocol protocol, OptionalDouble frameRate) {
        if (!whole()) {
            throw file.error(
                    "byte " + file.bytes().length,
                    "the file is cut short inside frame " + (count() + 1),
                    "Copy it again, or keep its first " + count() * Float.BYTES * length + " bytes");
        }
        double[] signs = Signs.of(IdealRing.readings(protocol));
        int readings = signs.length;
        double[] values = Vectors.of(count() * readings, at -> {
            double size = get(at / readings, at % readings);
            return Double.isFinite(size) ? signs[at % readings] * size : Double.NaN;
        });
        return new EitRecording(
                format,
                file.name(),
                protocol,
                new DenseMatrix(count(), readings, values),
                new TreeMap<>(
                        Map.of("data.correction", "ratio", "electrodes.first", 90L, "electrodes.clockwise", true)),
                frameRate,
                Optional.empty(),
                Map.of("signs", "restored from a homogeneous body"));
    }
}
