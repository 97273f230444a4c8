package org.calderon.timedomain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.api.Settings;
import org.calderon.api.model.Setup;
import org.calderon.fem.SolverMemory;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Box;

/**
 * Where waves are sent and recorded.
 *
 * @param inner the box in which the fields are unknown
 * @param spacing that of the grid before any refinement
 */
public record Layout(
        Box outer,
        Box inner,
        double spacing,
        List<Source> sources,
        List<double[]> receivers,
        double[] times,
        int components) {

    public int dimension() {
        return outer.min().length;
    }

    public int readings() {
        return sources.size() * receivers.size() * components * times.length;
    }

    /** The longest way from a source to a corner of the inner box and on to the nearest receiver. */
    double longestEcho() {
        return IntStream.range(0, 1 << dimension())
                .mapToObj(corner ->
                        Vectors.of(dimension(), axis -> ((corner >> axis & 1) == 1 ? inner.max() : inner.min())[axis]))
                .mapToDouble(corner -> sources.stream()
                                .mapToDouble(source -> source.distanceTo(corner))
                                .min()
                                .orElseThrow()
                        + receivers.stream()
                                .mapToDouble(receiver -> Vectors.norm(Vectors.minus(receiver, corner)))
                                .min()
                                .orElseThrow())
                .max()
                .orElseThrow();
    }

    /** Measured traces, if there are any, give the receivers and times. */
    static Layout of(Setup setup, Optional<Traces> data, boolean vector, double speed, Waveform waveform) {
        Settings mesh = setup.settings("mesh");
        WaveSettings.Meshing meshing = mesh.as(WaveSettings.Meshing.class);
        double spacing = meshing.spacing();
        Box outer = box(mesh, "outer", meshing.outer());
        Box inner = mesh.has("inner") ? box(mesh, "inner", meshing.inner()) : outer;
        int dimension = outer.min().length;
        if (inner.min().length != dimension || !outer.holds(inner.min(), 0) || !outer.holds(inner.max(), 0)) {
            throw mesh.error(
                    "inner", "does not lie inside mesh.outer", "Give corners within those of the whole domain");
        }
        int finer = setup.simulates() ? meshing.finer() : 1;
        double points = 1;
        double nodes = 1;
        for (int axis = 0; axis < dimension; axis++) {
            points *= finer * outer.extent(axis) / spacing + 3;
            nodes *= finer * inner.extent(axis) / spacing + 1;
        }
        String coarsen = "Raise mesh.spacing, " + (finer > 1 ? "lower mesh.finer, " : "") + "or shrink ";
        Limit.GRID_POINTS.check(points, mesh.place("spacing"), coarsen + "mesh.outer");
        Limit.MESH_NODES.check(
                nodes, SolverMemory.ofMesh(dimension, 1) / 2, mesh.place("spacing"), coarsen + "mesh.inner");
        for (int axis = 0; axis < dimension; axis++) {
            for (double line : new double[] {outer.max()[axis], inner.min()[axis], inner.max()[axis]}) {
                if (inner.extent(axis) < spacing / 2
                        || Math.abs(Math.IEEEremainder((line - outer.min()[axis]) / spacing, 1)) > 1e-6) {
                    throw mesh.error(
                            "spacing",
                            "puts no grid line at " + line,
                            "Choose a spacing that divides the sides of both boxes and the gaps between them");
                }
            }
        }

        int components = vector ? dimension : 1;
        List<Source> sources = sources(setup, outer);
        List<double[]> receivers = data.map(Traces::receivers)
                .orElseGet(() -> receivers(setup.settings("receivers"), outer, inner, spacing));
        if (data.isPresent()) {
            requireMatch(data.get(), outer, sources.size(), components);
            return new Layout(
                    outer, inner, spacing, sources, receivers, data.get().times(), components);
        }
        Settings time = setup.settings("time");
        WaveSettings.Time record = time.as(WaveSettings.Time.class);
        double duration = time.has("duration")
                ? record.duration()
                : new Layout(outer, inner, spacing, sources, receivers, new double[0], components).longestEcho() / speed
                        + 2 * waveform.duration();
        double sampling = time.has("sampling") ? record.sampling() : 0.1 / waveform.frequency();
        double samples = Math.floor(duration / sampling + 1e-9);
        if (samples < 1) {
            throw time.error("sampling", "is longer than the record", "Change it, or time.duration");
        }
        Limit.TRACE_SAMPLES.check(
                samples * receivers.size() * sources.size() * components,
                time.place("sampling"),
                "Raise time.sampling or receivers.every, or lower time.duration");
        return new Layout(
                outer,
                inner,
                spacing,
                sources,
                receivers,
                Vectors.of((int) samples, k -> (k + 1) * sampling),
                components);
    }

    private static void requireMatch(Traces data, Box outer, int sources, int components) {
        if (data.sources() != sources || data.components() != components) {
            throw new InputException(
                    data.origin(),
                    "the traces have " + data.sources() + " sources and " + data.components()
                            + " components, but the study has " + sources + " and " + components,
                    "Set source.planes, source.points and the model to match");
        }
        for (double[] receiver : data.receivers()) {
            if (receiver.length != outer.min().length || !outer.holds(receiver, 0)) {
                throw new InputException(
                        data.origin(),
                        "the receiver at " + Arrays.toString(receiver) + " is outside the domain",
                        "Set mesh.outer to a box that holds all receivers");
            }
        }
        if (data.times().length == 0 || data.times()[0] < 0) {
            throw new InputException(
                    data.origin(),
                    "the record is empty or begins before time 0",
                    "Count time from the start of the source");
        }
    }

    private static List<Source> sources(Setup setup, Box outer) {
        int dimension = outer.min().length;
        Settings settings = setup.settings("source");
        Settings mesh = setup.settings("mesh");
        WaveSettings.Sources table = settings.as(WaveSettings.Sources.class);
        Optional<List<Side>> absorbing = mesh.has("absorbing")
                ? Optional.of(Side.parse(mesh.as(WaveSettings.Meshing.class).absorbing(), dimension, mesh, "absorbing"))
                : Optional.empty();
        List<double[]> points = points(settings, "points", table.points(), outer);
        List<Source> sources = new ArrayList<>();
        for (Side side : Side.parse(
                settings.has("planes") ? table.planes() : points.isEmpty() ? new String[] {"top"} : new String[0],
                dimension,
                settings,
                "planes")) {
            if (absorbing.isPresent() && !absorbing.get().contains(side)) {
                throw mesh.error("absorbing", "leaves out a side from which a plane wave comes", "Add that side");
            }
            double[] middle = Vectors.of(dimension, axis -> axis == side.axis() ? side.of(outer) : outer.center(axis));
            sources.add(new Source(
                    Optional.of(side),
                    middle,
                    absorbing.orElse(List.of(new Side(side.axis(), false), new Side(side.axis(), true)))));
        }
        points.forEach(
                point -> sources.add(new Source(Optional.empty(), point, absorbing.orElse(Side.all(dimension)))));
        if (sources.isEmpty()) {
            throw settings.error(
                    "planes", "is empty, and there is no point source", "Name a side, or set source.points");
        }
        return sources;
    }

    private static List<double[]> receivers(Settings settings, Box outer, Box inner, double spacing) {
        WaveSettings.Receivers table = settings.as(WaveSettings.Receivers.class);
        int dimension = outer.min().length;
        Box box = table.on() == WaveSettings.Boxes.INNER ? inner : outer;
        Map<List<Long>, double[]> distinct = new LinkedHashMap<>();
        double step = table.every() * spacing;
        for (Side side :
                settings.has("positions") ? List.<Side>of() : Side.parse(table.sides(), dimension, settings, "sides")) {
            int[] counts = IntStream.range(0, dimension)
                    .map(axis -> axis == side.axis() ? 1 : (int) (box.extent(axis) / step + 1e-6) + 1)
                    .toArray();
            for (int k = 0; k < IntStream.of(counts).reduce(1, Math::multiplyExact); k++) {
                double[] position = new double[dimension];
                for (int axis = 0, rest = k; axis < dimension; rest /= counts[axis++]) {
                    position[axis] = axis == side.axis() ? side.of(box) : box.min()[axis] + rest % counts[axis] * step;
                }
                distinct.putIfAbsent(
                        Arrays.stream(position)
                                .mapToObj(x -> Math.round(16 * x / spacing))
                                .toList(),
                        position);
            }
        }
        List<double[]> receivers = settings.has("positions")
                ? points(settings, "positions", table.positions(), outer)
                : List.copyOf(distinct.values());
        if (receivers.isEmpty()) {
            throw settings.error(settings.has("positions") ? "positions" : "sides", "is empty", "Give at least one");
        }
        return receivers;
    }

    private static List<double[]> points(Settings settings, String key, double[] flat, Box outer) {
        int dimension = outer.min().length;
        List<double[]> points = IntStream.range(0, flat.length / dimension)
                .mapToObj(k -> Arrays.copyOfRange(flat, k * dimension, (k + 1) * dimension))
                .toList();
        if (flat.length % dimension != 0 || !points.stream().allMatch(point -> outer.holds(point, 0))) {
            throw settings.error(
                    key, "is not a list of points inside mesh.outer", "Give " + dimension + " coordinates for each");
        }
        return points;
    }

    private static Box box(Settings settings, String key, double[] corners) {
        int dimension = corners.length / 2;
        if ((corners.length != 4 && corners.length != 6)
                || IntStream.range(0, dimension).anyMatch(axis -> corners[axis] >= corners[dimension + axis])) {
            throw settings.error(key, "is not a box", "Give the lowest and the highest corner, as in [[0, 0], [1, 2]]");
        }
        return new Box(Arrays.copyOf(corners, dimension), Arrays.copyOfRange(corners, dimension, corners.length));
    }
}
