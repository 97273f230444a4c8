package org.calderon.format.eitdevices;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.calderon.api.io.InputFile;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/** Records of little-endian float32 from some byte of a file on, each of which starts with the sizes of adjacent readings. */
record FloatRecords(InputFile file, int start, int length) {
    private static final double SMALLEST = 1e-6;
    private static final double LARGEST = 1e7;

    int count() {
        return (file.bytes().length - start) / (Float.BYTES * length);
    }

    double get(int record, int index) {
        return ByteBuffer.wrap(file.bytes())
                .order(ByteOrder.LITTLE_ENDIAN)
                .getFloat(start + Float.BYTES * (record * length + index));
    }

    /** Whether the records are no text and start with sizes, but for as many as one dead electrode would spoil. */
    boolean startsWithSizes(int readings) {
        return count() > 0
                && IntStream.range(start, start + Float.BYTES * readings)
                        .anyMatch(at -> file.bytes()[at] >= 0 && file.bytes()[at] < '\t')
                && IntStream.range(0, readings)
                                .mapToDouble(i -> get(0, i))
                                .filter(v -> v > SMALLEST && v < LARGEST)
                                .count()
                        >= 0.7 * readings;
    }

    /** The first values of every record, a row for each. */
    DenseMatrix first(int values) {
        int whole = start + count() * Float.BYTES * length;
        if (whole != file.bytes().length || count() == 0) {
            throw file.error(
                    "byte " + file.bytes().length,
                    "the file is cut short inside frame " + (count() + 1),
                    "Copy it again, or keep its first " + whole + " bytes");
        }
        return new DenseMatrix(count(), values, Vectors.of(count() * values, at -> get(at / values, at % values)));
    }
}
