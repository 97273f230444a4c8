package org.calderon.format.eitdevices;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.eit.Arrangement;
import org.calderon.eit.EitRecording;
import org.calderon.eit.Protocol;
import org.calderon.linalg.Vectors;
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

    /** The instrument levels its channels, so only their repetition shows the format, unless they are bare frames of another length. */
    @Override
    public boolean recognizes(InputFile file) {
        FloatRecords records = new FloatRecords(file, 0, READINGS);
        if (!records.startsWithSizes(READINGS) || GoeMfReader.resembles(file)) {
            return false;
        }
        boolean repeats = records.count() > 1
                && change(i -> records.get(1, i) / records.get(0, i)) < Math.min(0.2, leastChangeWithin(records) / 2);
        return FloatsReader.frameLength(file).orElse(repeats ? READINGS : 0) == READINGS;
    }

    @Override
    public EitRecording read(InputFile file, Settings settings) {
        Protocol both = ChestBelt.protocol(Arrangement.Order.FIXED);
        return ChestBelt.recording(
                "sheffield",
                file,
                both.keeping(i -> both.measurementOf()[i] > both.excitationOf()[i]),
                new FloatRecords(file, 0, READINGS).first(READINGS),
                settings.has("frame_rate")
                        ? OptionalDouble.of(settings.as(Config.class).frameRate())
                        : OptionalDouble.empty(),
                Map.of());
    }

    /** Frames of another length would repeat after each excitation too. */
    private static double leastChangeWithin(FloatRecords records) {
        return IntStream.rangeClosed(1, READINGS / 2)
                .mapToDouble(lag -> change(i -> records.get(0, i + lag) / records.get(0, i)))
                .min()
                .orElseThrow();
    }

    private static double change(IntToDoubleFunction ratio) {
        return Vectors.median(Vectors.of(READINGS, i -> Math.abs(ratio.applyAsDouble(i) - 1)));
    }
}
