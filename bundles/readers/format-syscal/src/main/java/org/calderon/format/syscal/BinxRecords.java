package org.calderon.format.syscal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Placements.Point;

/**
 * The .binx files of Prosys III. A record has blocks of fixed length with names between them, and each of its versions has
 * added to its end.
 */
final class BinxRecords {
    private static final int FILE_VERSION = 6;
    private static final int OLDEST = 9;
    private static final int NEWEST = 15;
    private static final int HEADER = 12;

    // The results, after the record's version: where they are, in bytes, and their length with the raw samples.
    private static final int VOLTAGE = 32;
    private static final int CURRENT = 40;
    private static final int CHARGEABILITY = 48;
    private static final int DECAY = 56;
    private static final int RESISTIVITY = 224;
    private static final int DEVIATION = 232;
    private static final int RESULTS = 3476;

    // The settings of the measurement.
    private static final int DELAY = 46;
    private static final int WIDTHS = 50;
    private static final int SETTINGS = 153;

    private static final int SEQUENCE = 75;

    /** Its x, y, z and depth, and the kind of its coordinates. */
    private static final int ELECTRODE = 51;

    // The grid and the instrument's flags.
    private static final int IGNORED = 77;
    private static final int FLAGS = 108;

    private static final int STATE = 179;

    private BinxRecords() {}

    /** The signature is short, so the record after the header must have a version too. */
    static boolean recognizes(InputFile file) {
        try {
            Bytes bytes = new Bytes(file);
            return header(bytes) > 0 && Integer.compareUnsigned(bytes.nextInt() - 1, 100) < 0;
        } catch (InputException e) {
            return false;
        }
    }

    static List<Measurement> read(InputFile file) {
        Bytes bytes = new Bytes(file);
        List<Measurement> all = new ArrayList<>();
        for (int left = header(bytes); left > 0; left--) {
            all.add(record(bytes));
        }
        if (bytes.hasNext()) {
            throw bytes.error("there is more than the " + all.size() + " readings that the header announces");
        }
        return all;
    }

    /** Returns the number of readings. */
    private static int header(Bytes bytes) {
        if (bytes.next(HEADER).getInt() != FILE_VERSION) {
            throw bytes.error("this is no binary file of a Syscal");
        }
        // A comment and a folder, then two lists of files of waveforms
        bytes.skipCounted(1);
        bytes.skipCounted(1);
        for (int list = 0; list < 2; list++) {
            for (int files = bytes.nextInt(); files > 0; files--) {
                bytes.skipCounted(1);
            }
        }
        return bytes.nextInt();
    }

    private static Measurement record(Bytes bytes) {
        int version = bytes.nextInt();
        if (version < OLDEST || version > NEWEST) {
            throw bytes.error(
                    "a record has version " + version + ", and only " + OLDEST + " to " + NEWEST + " are read");
        }
        ByteBuffer results = bytes.next(RESULTS);
        bytes.skipCounted(1);
        ByteBuffer settings = bytes.next(SETTINGS);
        bytes.skipCounted(1);
        bytes.next(SEQUENCE);
        List<Point> electrodes = new ArrayList<>();
        for (int role = 0; role < 4; role++) {
            ByteBuffer electrode = bytes.next(ELECTRODE);
            double[] at = Vectors.of(4, k -> electrode.getDouble(Double.BYTES * k));
            if (!Vectors.allFinite(at)) {
                throw bytes.error("a position is damaged");
            }
            electrodes.add(new Point(at[0], at[1], at[2] - Math.abs(at[3])));
        }
        boolean ignored = bytes.next(FLAGS).get(IGNORED) == 1;
        bytes.skipCounted(1);
        bytes.skipCounted(1);
        bytes.next(STATE);
        skipAdditions(bytes, version);
        return new Measurement(
                electrodes,
                results.getDouble(VOLTAGE),
                results.getDouble(CURRENT),
                results.getDouble(RESISTIVITY),
                results.getDouble(DEVIATION),
                results.getDouble(CHARGEABILITY),
                Vectors.of(Decays.GATES, gate -> results.getDouble(DECAY + Double.BYTES * gate)),
                Vectors.of(Decays.GATES, gate -> settings.getInt(WIDTHS + Integer.BYTES * gate)),
                settings.getInt(DELAY),
                ignored);
    }

    /** The transmitter's place, the results that this one goes with, and values that were computed again. */
    private static void skipAdditions(Bytes bytes, int version) {
        bytes.next((version >= 10 ? 28 : 0) + (version >= 11 ? 1 : 0) + (version >= 14 ? 1 : 0));
        if (version >= 11) {
            bytes.skipCounted(Long.BYTES);
        }
        if (version >= 15) {
            bytes.skipCounted(170);
        } else if (version >= 11) {
            bytes.next(version >= 12 ? 336 : 320);
        }
        bytes.next(version == 14 ? 9 : version >= 13 ? 1 : 0);
    }
}
