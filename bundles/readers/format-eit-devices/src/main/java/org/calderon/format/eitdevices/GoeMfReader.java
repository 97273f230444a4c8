package org.calderon.format.eitdevices;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.calderon.api.Messages;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.eit.Arrangement;
import org.calderon.eit.EitRecording;
import org.calderon.eit.Protocol;
import org.calderon.internal.support.NotingReader;
import org.calderon.linalg.DenseMatrix;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Reads the {@code .get} files of the Goe-MF II: 208 voltages in each frame of 256 numbers, perhaps after a text header. */
@Component(service = Reader.class)
@Name("goe-mf")
@Designate(ocd = GoeMfReader.Config.class)
public final class GoeMfReader implements NotingReader {
    private static final int CHANNELS = 13;
    private static final int RECORD = 256;

    /** The instrument's top rate, for the sake of which it has the half mode. */
    private static final double HALF_MODE_RATE = 44;

    /** Text that ends in two blank lines. */
    private static final Pattern HEADER = Pattern.compile("[^\\x00-\\x08]*?(?:\\r\\n\\r\\n\\r\\n|\\n\\n\\n)");

    @ObjectClassDefinition(description = "Recordings of the Goe-MF II (.get)")
    public @interface Config {
        @AttributeDefinition(
                description = "Frames a second, which the file does not state; 44 is assumed in the half mode [Hz]",
                min = "1e-9")
        double frameRate() default 13;
    }

    @Override
    public boolean recognizes(InputFile file) {
        return resembles(file);
    }

    /** The voltages of an injection fall from the driven pair and rise to it again. The 48 numbers after them do not. */
    static boolean resembles(InputFile file) {
        FloatRecords records = records(file);
        // The half mode has most of its readings in the first injections.
        if (!records.startsWithSizes(4 * CHANNELS)) {
            return false;
        }
        IntPredicate dips = k -> {
            double middle = records.get(0, k * CHANNELS + CHANNELS / 2);
            double last = records.get(0, k * CHANNELS + CHANNELS - 1);
            return middle > 0 && records.get(0, k * CHANNELS) > 2 * middle && (last == 0 || last > 2 * middle);
        };
        return IntStream.range(0, ChestBelt.ELECTRODES).filter(dips).count() > (isHalf(records) ? 4 : 8)
                && !IntStream.of(0, 1, 2).allMatch(k -> dips.test(ChestBelt.ELECTRODES + k));
    }

    @Override
    public Optional<byte[]> withoutPersonalData(InputFile file) {
        int header = records(file).start();
        return header > 0 && resembles(file)
                ? Optional.of(ChestBelt.withoutPersonalLines(file.bytes(), 0, header))
                : Optional.empty();
    }

    @Override
    public EitRecording read(InputFile file, Settings settings) {
        return read(file, settings, Messages.NONE);
    }

    @Override
    public EitRecording read(InputFile file, Settings settings, Messages messages) {
        FloatRecords records = records(file);
        DenseMatrix sizes = records.first(ChestBelt.READINGS);
        boolean half = isHalf(records);
        double rate = half && !settings.has("frame_rate")
                ? HALF_MODE_RATE
                : settings.as(Config.class).frameRate();
        messages.note((half ? "In the half mode only one of each reciprocal pair is measured. " : "")
                + "The currents and auxiliary channels of each frame are not used");
        return ChestBelt.recording(
                "goe-mf",
                file,
                ChestBelt.protocol(Arrangement.Order.ROTATING),
                sizes,
                OptionalDouble.of(rate),
                Map.of("reader.frame_rate", rate));
    }

    private static FloatRecords records(InputFile file) {
        Matcher header = HEADER.matcher(
                new String(file.bytes(), 0, Math.min(file.bytes().length, 1 << 16), StandardCharsets.ISO_8859_1));
        return new FloatRecords(file, header.lookingAt() ? header.end() : 0, RECORD);
    }

    private static boolean isHalf(FloatRecords records) {
        Protocol protocol = ChestBelt.protocol(Arrangement.Order.ROTATING);
        return IntStream.range(0, ChestBelt.READINGS)
                .filter(i -> protocol.measurementOf()[i] < protocol.excitationOf()[i])
                .allMatch(i -> records.get(0, i) == 0);
    }
}
