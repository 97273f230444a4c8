package org.calderon.format.syscal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Placements.Point;

/** The .bin files of Prosys II and III: a version, the type of instrument, a comment, and a record of float32 for each reading. */
final class BinRecords {
    private static final int VERSION = 0x80000000;
    private static final int COMMENT = 1024;

    /** From version 3 on there may be three Cole–Cole parameters for each of this many readings. Descriptions differ on how many. */
    private static final int[] COLE_COLE_ROWS = {0, 64_000, 6400};

    /** The Syscal Pro and Elrec Pro, with and without a switch, whose records are alike. */
    private static final Set<Integer> INSTRUMENTS = Set.of(3, 4, 5, 8, 9, 11);

    // Where a record has its parts, in bytes.
    private static final int EXTENSION = 2;
    private static final int DELAY = 8;
    private static final int HAS_POSITIONS = 12;
    private static final int IGNORED = 14;
    private static final int POSITIONS = 16;
    private static final int VOLTAGE = 68;
    private static final int WIDTHS = 88;
    private static final int DECAY = 168;
    private static final int LENGTH = 280;

    private BinRecords() {}

    static boolean recognizes(byte[] bytes) {
        return bytes.length > Integer.BYTES
                && version(bytes) >= 1
                && version(bytes) <= 4
                && bytes[Integer.BYTES] >= 0
                && bytes[Integer.BYTES] < 16;
    }

    static List<Measurement> read(InputFile file) {
        if (!INSTRUMENTS.contains((int) file.bytes()[Integer.BYTES])) {
            throw file.error(
                    "byte 4",
                    "this file is from a Syscal of an older type, whose records are not read",
                    "Export it from Prosys as a spreadsheet");
        }
        int version = version(file.bytes());
        List<InputException> failures = new ArrayList<>();
        for (int rows : version < 3 ? new int[] {0} : COLE_COLE_ROWS) {
            try {
                return records(new Bytes(file), version, rows);
            } catch (InputException e) {
                failures.add(e);
            }
        }
        throw failures.get(version < 3 ? 0 : 1);
    }

    private static List<Measurement> records(Bytes bytes, int version, int coleColeRows) {
        bytes.next(Integer.BYTES + 1 + COMMENT + 3L * Float.BYTES * coleColeRows);
        if (version >= 4) {
            // The folder and the names of the files of waveforms
            bytes.next(260);
            for (int files = Short.toUnsignedInt(bytes.next(Short.BYTES).getShort()); files > 0; files--) {
                bytes.next(Short.toUnsignedInt(bytes.next(Short.BYTES).getShort()));
            }
        }
        List<Measurement> all = new ArrayList<>();
        while (bytes.hasNext()) {
            ByteBuffer record = bytes.next(LENGTH);
            int extension = record.getShort(EXTENSION);
            if (extension < 0 || extension > 3 || record.getShort(HAS_POSITIONS) != 1) {
                throw bytes.error("reading " + (all.size() + 1) + " is damaged, or has no positions");
            }
            // Voltages and a temperature, then a date, then the numbers of two files of waveforms
            bytes.next((extension >= 2 ? 16 : 0) + (extension == 3 ? 8 : 0) + (version >= 4 ? 4 : 0));
            double[] at = floats(record, POSITIONS, 12);
            double[] values = floats(record, VOLTAGE, 5);
            if (!Vectors.allFinite(at)) {
                throw bytes.error("a position of reading " + (all.size() + 1) + " is damaged");
            }
            all.add(new Measurement(
                    IntStream.range(0, 4)
                            .mapToObj(role -> new Point(at[role], at[4 + role], at[8 + role]))
                            .toList(),
                    values[0],
                    values[1],
                    values[2],
                    values[4],
                    values[3],
                    floats(record, DECAY, Decays.GATES),
                    floats(record, WIDTHS, Decays.GATES),
                    record.getFloat(DELAY),
                    record.getShort(IGNORED) == 1));
        }
        return all;
    }

    private static int version(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt() ^ VERSION;
    }

    private static double[] floats(ByteBuffer record, int start, int count) {
        return Vectors.of(count, k -> record.getFloat(start + Float.BYTES * k));
    }
}
