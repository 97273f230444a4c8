package org.calderon.eit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.api.Messages;
import org.calderon.api.Settings;
import org.calderon.api.io.DataSet;
import org.calderon.linalg.DenseMatrix;

/** Makes one recording of the frames of several files. */
final class JoinedFrames {
    private JoinedFrames() {}

    static EitRecording of(EitRecording first, List<DataSet> others, Settings join, Messages messages) {
        for (String key : List.of("x", "y", "reversed")) {
            if (join.has(key)) {
                throw join.error(key, "is for surveys, and these are frames of EIT", "Remove it");
            }
        }
        List<EitRecording> all = Stream.concat(Stream.of(first), others.stream().map(other -> alike(first, other)))
                .toList();
        Limit.VALUES.check(
                all.stream().mapToDouble(part -> part.values().values().length).sum(),
                4.0 * Double.BYTES,
                first.origin(),
                "Join fewer files");
        EitRecording joined = new EitRecording(
                first.format(),
                first.origin(),
                first.protocol(),
                stacked(all.stream().map(EitRecording::values).toList()),
                first.settings(),
                first.frameRate(),
                first.reference(),
                withoutImaginary(first));
        messages.note("Joined " + all.size() + " files into a recording of " + joined.frames() + " frames");
        List<DenseMatrix> imaginary =
                all.stream().flatMap(part -> part.imaginary().stream()).toList();
        return imaginary.size() == all.size() ? joined.withImaginary(stacked(imaginary)) : joined;
    }

    private static EitRecording alike(EitRecording first, DataSet other) {
        if ((other instanceof EitData frame ? frame.asRecording() : other) instanceof EitRecording frames
                && areEqual(frames.protocol(), first.protocol())
                && Objects.equals(
                        frames.details().get("frequency"), first.details().get("frequency"))) {
            return frames;
        }
        throw new InputException(
                other.origin(),
                "this was not measured with the patterns, currents and frequency of " + first.origin(),
                "Join only the frames of one recording");
    }

    private static boolean areEqual(Protocol one, Protocol other) {
        return one.drive() == other.drive()
                && Arrays.equals(one.excitations().values(), other.excitations().values())
                && Arrays.equals(
                        one.measurements().values(), other.measurements().values())
                && Arrays.equals(one.excitationOf(), other.excitationOf())
                && Arrays.equals(one.measurementOf(), other.measurementOf());
    }

    private static Map<String, Object> withoutImaginary(EitRecording first) {
        Map<String, Object> details = new LinkedHashMap<>(first.details());
        details.values().removeIf(DenseMatrix.class::isInstance);
        return details;
    }

    private static DenseMatrix stacked(List<DenseMatrix> parts) {
        double[] values = parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.values()))
                .toArray();
        int readings = parts.get(0).columns();
        return new DenseMatrix(values.length / readings, readings, values);
    }
}
