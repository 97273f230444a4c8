package org.calderon.format.eitcsv;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.calderon.api.Limit;
import org.calderon.api.Settings;
import org.calderon.eit.Protocol;
import org.calderon.text.Statements;
import org.calderon.text.Table;
import org.calderon.text.TextFile;

/** What a file's comments state: study settings, the drive and the number of electrodes. */
record Preamble(Statements statements) {
    static final String ELECTRODES = "electrodes";
    private static final String DRIVE = "drive";
    private static final String FRAME_RATE = "frame_rate";

    static Preamble read(TextFile file, List<Table.Comment> comments) {
        return new Preamble(new Statements(file, comments, DRIVE, ELECTRODES, FRAME_RATE));
    }

    Map<String, Object> settings() {
        return statements.settings();
    }

    OptionalDouble frameRate() {
        Optional<Object> stated = statements.value(FRAME_RATE);
        if (stated.isEmpty()) {
            return OptionalDouble.empty();
        }
        if (stated.get() instanceof Number rate && rate.doubleValue() > 0) {
            return OptionalDouble.of(rate.doubleValue());
        }
        throw statements.error(
                FRAME_RATE, "the frame rate cannot be " + stated.get(), "Give the frames a second as a number");
    }

    OptionalInt electrodes() {
        String key = statements.value(ELECTRODES).isPresent() ? ELECTRODES : "electrodes.count";
        Optional<Object> stated = statements.value(key);
        if (stated.isEmpty()) {
            return OptionalInt.empty();
        }
        if (stated.get() instanceof Long count && count >= 2 && count <= Limit.EIT_ELECTRODES.most()) {
            return OptionalInt.of(count.intValue());
        }
        throw statements.error(
                key,
                "there cannot be " + stated.get() + " electrodes",
                "Give a whole number from 2 to " + Limit.EIT_ELECTRODES.most());
    }

    Optional<Protocol.Drive> drive() {
        return statements
                .value(DRIVE)
                .map(stated -> Arrays.stream(Protocol.Drive.values())
                        .filter(drive -> drive.name().equalsIgnoreCase(stated.toString()))
                        .findFirst()
                        .orElseThrow(() ->
                                statements.error(DRIVE, "the drive cannot be " + stated, "Write current or voltage")));
    }

    /** Refuses a stated drive that contradicts the one which the columns imply. */
    void requireDrive(Protocol.Drive implied, String columns) {
        if (drive().orElse(implied) != implied) {
            throw statements.error(
                    DRIVE,
                    columns + " are " + Settings.choice(implied.name()) + "-driven",
                    "Delete this line, or use the columns I1, I2, ... and U1, U2, ...");
        }
    }
}
