package org.calderon.format.matlab;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.api.Limit;
import org.calderon.api.Settings;
import org.calderon.api.io.DataSet;
import org.calderon.eit.EitData;
import org.calderon.eit.EitRecording;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/** Arrays of frames without patterns, as EIDORS keeps them: a column for each frame. */
final class FrameArrays {
    private static final Pattern REFERENCE =
            Pattern.compile("(?i).*(ref|homog|baseline|empty).*|(.*[_.])?(v?h|v0)([_.].*)?");
    private static final Pattern RATE = Pattern.compile("(?i)(.*\\.)?(fr|fs|fps|frame_?rate)");

    private static final int FRAMES_TO_TELL = 10;

    /** An array that can hold frames. It has them as rows if it is transposed. */
    private record Candidate(String name, MatArray array, int readings, boolean transposed) {
        int frames() {
            return (int) (array.size() / readings);
        }

        boolean namedAsReference() {
            return REFERENCE.matcher(name).matches();
        }
    }

    private final Variables variables;
    private final Settings settings;
    private final ArraySettings.Keys keys;
    private final BareFrames bare;
    private final List<Candidate> candidates;

    FrameArrays(Variables variables, Settings settings) {
        this.variables = variables;
        this.settings = settings;
        this.keys = settings.as(ArraySettings.Keys.class);
        this.bare = new BareFrames(settings);
        this.candidates = variables.numeric().entrySet().stream()
                .flatMap(entry -> candidate(entry.getKey(), entry.getValue()).stream())
                .toList();
    }

    boolean present() {
        return !candidates.isEmpty();
    }

    DataSet read() {
        // A file with one array may be the reference of another, and is read with that one's settings.
        boolean several = candidates.size() > 1;
        Candidate data = several && settings.has("variable")
                ? named("variable", keys.variable())
                : Collections.max(
                        candidates,
                        Comparator.comparing((Candidate c) -> !c.namedAsReference())
                                .thenComparingInt(Candidate::frames));
        Optional<Candidate> reference = several ? reference(data) : Optional.empty();
        DenseMatrix frames = frames(data, keys.part());
        // Quadrature readings need not look like those of a conductor, so the in-phase ones tell the arrangement.
        double[] typical =
                typical(keys.part() == ArraySettings.Part.IMAGINARY ? frames(data, ArraySettings.Part.REAL) : frames);
        BareFrames.Interpretation found = bare.interpret(typical, variables.origin() + ", variable " + data.name());
        Map<String, Object> stated = new LinkedHashMap<>();
        if (several) {
            stated.put("reader.variable", data.name());
        }
        reference.ifPresent(chosen -> stated.put("reader.reference_variable", chosen.name()));
        if (data.array().imaginary().isPresent()) {
            stated.put("reader.part", Settings.choice(keys.part().name()));
        }
        stated.putAll(found.settings());
        String format = "matlab (frames)";
        EitRecording recording = new EitRecording(
                format,
                variables.origin(),
                found.protocol(),
                found.signed(frames),
                stated,
                frameRate(),
                reference.map(chosen -> new EitData(
                        format,
                        variables.origin() + ", variable " + chosen.name(),
                        found.protocol(),
                        EitRecording.meanOf(found.signed(frames(chosen, keys.part()))),
                        stated)),
                Map.of(
                        "variables",
                        candidates.stream()
                                .map(c -> c.name() + " (" + c.array().dimensions() + ")")
                                .toList()));
        return data.frames() == 1 && !several ? recording.frame(0) : recording;
    }

    /** The mean frame, less the few channels that never change while the others do: those are saturated. */
    private static double[] typical(DenseMatrix frames) {
        double[] mean = EitRecording.meanOf(frames);
        int[] stuck = IntStream.range(0, mean.length)
                .filter(i -> Arrays.stream(frames.column(i)).allMatch(value -> value == frames.get(0, i)))
                .toArray();
        if (frames.rows() >= FRAMES_TO_TELL && 3 * stuck.length < mean.length) {
            IntStream.of(stuck).forEach(i -> mean[i] = Double.NaN);
        }
        return mean;
    }

    /** A frame is a column, a row, or a table of channels by excitations. */
    private Optional<Candidate> candidate(String name, MatArray array) {
        int[] shape = array.shape();
        if (array.size() == 0 || array.size() > Limit.VALUES.most()) {
            return Optional.empty();
        }
        return Stream.of(
                        new Candidate(name, array, shape[0], false),
                        new Candidate(name, array, shape.length == 2 ? shape[1] : 1, true),
                        new Candidate(name, array, shape[0] * shape[1], false))
                .filter(candidate -> bare.fits(candidate.readings()))
                .findFirst();
    }

    private Candidate named(String key, String name) {
        return candidates.stream()
                .filter(c -> c.name().equals(name))
                .findFirst()
                .orElseThrow(() -> settings.error(
                        key,
                        "is \"" + name + "\", which is no array of frames in " + variables.origin(),
                        "Use one of " + candidates.stream().map(Candidate::name).collect(Collectors.joining(", "))));
    }

    /** The only array that is named as a reference or, of several, the one whose name has most in common. */
    private Optional<Candidate> reference(Candidate data) {
        if (settings.has("reference_variable")) {
            if (keys.referenceVariable().equalsIgnoreCase("none")) {
                return Optional.empty();
            }
            Candidate chosen = named("reference_variable", keys.referenceVariable());
            if (chosen.readings() != data.readings()) {
                throw settings.error(
                        "reference_variable",
                        "has " + chosen.readings() + " readings, but " + data.name() + " has " + data.readings(),
                        "Name an array that was measured in the same way");
            }
            return Optional.of(chosen);
        }
        List<Candidate> references = candidates.stream()
                .filter(c -> c.namedAsReference() && !data.namedAsReference() && c.readings() == data.readings())
                .toList();
        ToIntFunction<Candidate> shared = c -> (int) Pattern.compile("[_.]")
                .splitAsStream(c.name())
                .filter(List.of(data.name().split("[_.]", -1))::contains)
                .count();
        int most = references.stream().mapToInt(shared).max().orElse(0);
        List<Candidate> best =
                references.stream().filter(c -> shared.applyAsInt(c) == most).toList();
        return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
    }

    private DenseMatrix frames(Candidate candidate, ArraySettings.Part part) {
        variables.requirePart(candidate.name(), candidate.array(), part);
        variables.requireRoom(candidate.name(), candidate.array());
        int readings = candidate.readings();
        int count = candidate.frames();
        double[] values = Vectors.of(
                count * readings,
                at -> candidate.array().get(candidate.transposed() ? at % readings * count + at / readings : at, part));
        for (int at = 0; at < values.length; at++) {
            if (Double.isInfinite(values[at])) {
                throw variables.error(
                        candidate.name(),
                        "reading " + (at % readings + 1) + " of frame " + (at / readings + 1) + " is infinite",
                        "Write a number there, or NaN for a missing reading");
            }
        }
        if (Arrays.stream(values).noneMatch(value -> Math.abs(value) > 0)) {
            throw variables.error(candidate.name(), "every reading is zero or missing", "Save the measured values");
        }
        return new DenseMatrix(count, readings, values);
    }

    private OptionalDouble frameRate() {
        return settings.has("frame_rate")
                ? OptionalDouble.of(keys.frameRate())
                : variables.numeric().entrySet().stream()
                        .filter(entry -> RATE.matcher(entry.getKey()).matches()
                                && entry.getValue().size() == 1)
                        .mapToDouble(entry -> entry.getValue().real().applyAsDouble(0))
                        .filter(rate -> rate > 0 && Double.isFinite(rate))
                        .findFirst();
    }
}
