package org.calderon.format.eitdevices;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.eit.Arrangement;
import org.calderon.eit.EitRecording;
import org.calderon.eit.Protocol;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Reads the {@code .RAW} files of the Sheffield Mk 1: one of each reciprocal pair of adjacent readings, 104 a frame. */
@Component
@Name("sheffield")
@Designate(ocd = SheffieldReader.Config.class)
public final class SheffieldReader implements Reader {
    private static final int READINGS = 104;

    @ObjectClassDefinition(description = "Recordings of the Sheffield Mk 1 (.RAW)")
    public @interface Config {
        @AttributeDefinition(
                description = "Frames a second, which the file does not state [Hz]",
                min = "1e-9",
                required = false)
        double frameRate();
    }

    /** The second frame is much like the first. */
    @Override
    public boolean recognizes(InputFile file) {
        FloatRecords records = new FloatRecords(file, READINGS);
        if (!records.startsWithSizes(READINGS) || GoeMfReader.resembles(file)) {
            return false;
        }
        return records.count() == 1
                ? records.whole()
                : IntStream.range(0, READINGS)
                                .filter(i -> Math.abs(records.get(1, i) / records.get(0, i) - 1) < 0.2)
                                .count()
                        > 0.6 * READINGS;
    }

    @Override
    public EitRecording read(InputFile file, Settings settings) {
        Protocol both = Arrangement.adjacent(16, Arrangement.Order.FIXED, 5e-3);
        return new FloatRecords(file, READINGS)
                .recording(
                        "sheffield",
                        both.keeping(i -> both.measurementOf()[i] > both.excitationOf()[i]),
                        settings.has("frame_rate")
                                ? OptionalDouble.of(settings.as(Config.class).frameRate())
                                : OptionalDouble.empty());
    }
}
