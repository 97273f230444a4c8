package org.calderon.format.eitdevices;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.eit.Arrangement;
import org.calderon.eit.EitRecording;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Reads the {@code .get} files of the Goe-MF II: 208 voltages in each frame of 256 numbers. */
@Component
@Name("goe-mf")
@Designate(ocd = GoeMfReader.Config.class)
public final class GoeMfReader implements Reader {
    private static final int ELECTRODES = 16;
    private static final int CHANNELS = 13;
    private static final int RECORD = 256;

    @ObjectClassDefinition(description = "Recordings of the Goe-MF II (.get)")
    public @interface Config {
        @AttributeDefinition(description = "Frames a second, which the file does not state [Hz]", min = "1e-9")
        double frameRate() default 13;
    }

    @Override
    public boolean recognizes(InputFile file) {
        return resembles(file);
    }

    /** The voltages of an injection are large at both ends, beside the driven pair, and small in the middle. */
    static boolean resembles(InputFile file) {
        FloatRecords records = new FloatRecords(file, RECORD);
        return records.startsWithSizes(ELECTRODES * CHANNELS)
                && IntStream.range(0, ELECTRODES)
                                .map(k -> k * CHANNELS)
                                .filter(at -> Math.min(records.get(0, at), records.get(0, at + CHANNELS - 1))
                                        > 2 * records.get(0, at + CHANNELS / 2))
                                .count()
                        > ELECTRODES / 2;
    }

    @Override
    public EitRecording read(InputFile file, Settings settings) {
        return new FloatRecords(file, RECORD)
                .recording(
                        "goe-mf",
                        Arrangement.adjacent(ELECTRODES, Arrangement.Order.ROTATING, 5e-3),
                        OptionalDouble.of(settings.as(Config.class).frameRate()));
    }
}
