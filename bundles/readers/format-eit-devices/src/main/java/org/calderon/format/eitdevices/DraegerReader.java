package org.calderon.format.eitdevices;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.calderon.api.Messages;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.Content;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.eit.Arrangement;
import org.calderon.internal.support.NotingReader;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the {@code .eit} files of the Dräger PulmoVista: three int32, a text header, and frames of a time and further float64.
 * The header may name a patient, so nothing but the frame rate is taken from it.
 */
@Component(service = Reader.class)
@Name("draeger")
public final class DraegerReader implements NotingReader {
    private static final int TEXT_AT = 12;
    private static final Map<Integer, Integer> FRAME_BYTES = Map.of(31, 4112, 32, 5200, 51, 5495);
    private static final Pattern RATE = Pattern.compile("Framerate \\[Hz\\]:\\h*+(\\d{1,6}(?:\\.\\d{1,9})?)");

    /** A voltage is the difference of two channels, with the factors that EIDORS estimates for them. */
    private static final double FIRST_FACTOR = 0.00098242;

    private static final double SECOND_FACTOR = 0.00019607;
    private static final int SECOND_CHANNEL = 322;

    @Override
    public boolean yields() {
        return true;
    }

    @Override
    public boolean recognizes(InputFile file) {
        return header(file)
                        .filter(text -> text.contains("Draeger") || text.contains("Framerate [Hz]"))
                        .isPresent()
                && buffer(file).getInt(0) >>> 8 == 0;
    }

    /** What follows the voltages in a frame holds the texts of events. */
    @Override
    public Optional<byte[]> withoutPersonalData(InputFile file) {
        if (!recognizes(file)) {
            return Optional.empty();
        }
        byte[] copy = ChestBelt.withoutPersonalLines(file.bytes(), TEXT_AT, start(file));
        int length = FRAME_BYTES.getOrDefault(buffer(file).getInt(0), 1);
        for (int at = start(file); at < copy.length; at++) {
            if ((at - start(file)) % length >= Double.BYTES * (1 + SECOND_CHANNEL + ChestBelt.READINGS)) {
                copy[at] = 0;
            }
        }
        return Optional.of(copy);
    }

    @Override
    public Content read(InputFile file, Settings settings, Messages messages) {
        String header = header(file)
                .orElseThrow(
                        () -> file.error("byte 4", "the header does not end inside the file", "Copy the file again"));
        ByteBuffer bytes = buffer(file);
        int length = FRAME_BYTES.getOrDefault(bytes.getInt(0), 0);
        if (length == 0) {
            throw file.error(
                    "byte 0",
                    "format " + bytes.getInt(0) + " is not one of 31, 32 and 51",
                    "Export the recording as a .get file");
        }
        int start = start(file);
        int frames = (bytes.limit() - start) / length;
        if (frames == 0) {
            throw file.error("byte " + bytes.limit(), "the file is cut short inside frame 1", "Copy it again");
        }
        if ((bytes.limit() - start) % length != 0) {
            messages.note("The file ends inside frame " + (frames + 1) + ", which is left out");
        }
        // A frame of format 31 is too short to hold the second channel.
        double second = length >= Double.BYTES * (1 + SECOND_CHANNEL + ChestBelt.READINGS) ? SECOND_FACTOR : 0;
        double[] sizes = Vectors.of(frames * ChestBelt.READINGS, k -> {
            int at = start + k / ChestBelt.READINGS * length + Double.BYTES * (1 + k % ChestBelt.READINGS);
            return FIRST_FACTOR * bytes.getDouble(at)
                    - (second == 0 ? 0 : second * bytes.getDouble(at + Double.BYTES * SECOND_CHANNEL));
        });
        messages.note("The frames' currents, events and ventilator channels are not used");
        return ChestBelt.recording(
                "draeger " + bytes.getInt(0),
                file,
                ChestBelt.protocol(Arrangement.Order.ROTATING),
                new DenseMatrix(frames, ChestBelt.READINGS, sizes),
                RATE.matcher(header)
                        .results()
                        .mapToDouble(rate -> Double.parseDouble(rate.group(1)))
                        .filter(rate -> rate > 0)
                        .findFirst(),
                Map.of());
    }

    private static Optional<String> header(InputFile file) {
        return file.bytes().length >= TEXT_AT && start(file) >= TEXT_AT && start(file) <= file.bytes().length
                ? Optional.of(new String(file.bytes(), TEXT_AT, start(file) - TEXT_AT, StandardCharsets.ISO_8859_1))
                : Optional.empty();
    }

    private static int start(InputFile file) {
        return buffer(file).getInt(Integer.BYTES) + 8;
    }

    private static ByteBuffer buffer(InputFile file) {
        return ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    }
}
