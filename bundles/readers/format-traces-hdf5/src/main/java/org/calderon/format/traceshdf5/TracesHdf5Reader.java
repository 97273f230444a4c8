package org.calderon.format.traceshdf5;

import io.jhdf.HdfFile;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.hdf.Hdf;
import org.calderon.linalg.Vectors;
import org.calderon.timedomain.Traces;
import org.osgi.service.component.annotations.Component;

/** Reads traces from the datasets {@code time}, {@code receivers} and {@code traces} of an HDF5 file. */
@Component
@Name("traces-hdf5")
public final class TracesHdf5Reader implements Reader {
    /** A file too damaged to show its datasets is claimed, so that someone says what is wrong with it. */
    @Override
    public boolean recognizes(InputFile file) {
        return Hdf.hasSignature(file)
                && Hdf.rootNames(file)
                        .map(names -> names.stream().anyMatch(name -> name.matches("(?i)traces|receivers")))
                        .orElse(true);
    }

    @Override
    public Traces read(InputFile file, Settings settings) {
        return Hdf.read(
                file,
                () -> HdfFile.fromBytes(file.bytes()),
                hdf -> traces(
                        NumericArray.read(file, hdf, NumericArray.TRACES),
                        times(NumericArray.read(file, hdf, NumericArray.TIME)),
                        receivers(NumericArray.read(file, hdf, NumericArray.RECEIVERS)),
                        Attributes.read(file, hdf.root())));
    }

    private static double[] times(NumericArray array) {
        double[] times = array.values();
        if (IntStream.of(array.shape()).filter(length -> length > 1).count() > 1) {
            throw array.error(
                    "it has the shape " + Arrays.toString(array.shape()), "Give one vector of times for all traces");
        }
        for (int i = 0; i < times.length; i++) {
            if (!Double.isFinite(times[i]) || (i == 0 ? times[i] < 0 : times[i] <= times[i - 1])) {
                throw array.error("sample " + (i + 1) + " is at " + times[i], "Give times that rise from 0 or later");
            }
        }
        return times;
    }

    private static List<double[]> receivers(NumericArray array) {
        int[] shape = array.shape();
        if (shape.length != 2 || shape[1] < 2 || shape[1] > 3) {
            throw array.wrongShape("[receivers, 2] or [receivers, 3]");
        }
        if (!Vectors.allFinite(array.values())) {
            throw array.error("a coordinate is not finite", "Give the position of every receiver");
        }
        return IntStream.range(0, shape[0])
                .mapToObj(r -> Arrays.copyOfRange(array.values(), r * shape[1], (r + 1) * shape[1]))
                .toList();
    }

    private static Traces traces(
            NumericArray array, double[] times, List<double[]> receivers, Map<String, Object> settings) {
        int count = receivers.size();
        int dimension = receivers.get(0).length;
        int[] given = array.shape();
        int[] shape = switch (given.length) {
            case 1 -> new int[] {1, 1, 1, given[0]};
            case 2 -> new int[] {1, given[0], 1, given[1]};
            case 3 ->
                given[1] == count
                        ? new int[] {given[0], count, 1, given[2]}
                        : new int[] {1, given[0], given[1], given[2]};
            default -> given;
        };
        if (shape.length != 4
                || shape[1] != count
                || (shape[2] != 1 && shape[2] != dimension)
                || shape[3] != times.length) {
            throw array.wrongShape(String.format(
                    Locale.ROOT,
                    "[sources, %d, %d], or [sources, %1$d, %3$d, %2$d] for a vector field",
                    count,
                    times.length,
                    dimension));
        }
        if (Arrays.stream(array.values()).anyMatch(Double::isInfinite)) {
            throw array.error("a sample is infinite", "Write NaN for a missing one");
        }
        if (Arrays.stream(array.values()).allMatch(Double::isNaN)) {
            throw array.error("every sample is missing", "Fill in the measured values");
        }
        return new Traces(
                "traces-hdf5", array.file().name(), times, receivers, shape[0], shape[2], array.values(), settings);
    }
}
