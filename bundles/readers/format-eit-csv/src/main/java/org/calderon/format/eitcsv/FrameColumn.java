package org.calderon.format.eitcsv;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.calderon.eit.EitData;
import org.calderon.eit.EitRecording;
import org.calderon.eit.Protocol;
import org.calderon.linalg.DenseMatrix;
import org.calderon.text.Table;

/** Sorts the readings of a table into frames, by its column {@code frame}. */
final class FrameColumn {
    static final String NAME = "frame";

    /** A frame may hold the same reading more than once. */
    private record Key(int excitation, int measurement, int repeat) {}

    private FrameColumn() {}

    /** Frames take the order of their numbers. A reading that a frame lacks is missing there. */
    static EitRecording split(Table table, EitData all, OptionalDouble frameRate) {
        Protocol protocol = all.protocol();
        int perRow = protocol.readings() / table.rows();
        Map<List<Number>, Integer> seen = new HashMap<>();
        Map<Key, Integer> places = new LinkedHashMap<>();
        Map<Double, Map<Key, Double>> frames = new TreeMap<>();
        for (int i = 0; i < protocol.readings(); i++) {
            double number = table.number(i / perRow, NAME);
            int excitation = protocol.excitationOf()[i];
            int measurement = protocol.measurementOf()[i];
            Key key = new Key(
                    excitation, measurement, seen.merge(List.of(number, excitation, measurement), 1, Integer::sum));
            frames.computeIfAbsent(number, unknown -> new HashMap<>()).put(key, all.values()[i]);
            places.putIfAbsent(key, places.size());
        }
        if ((long) frames.size() * places.size() > 4L * protocol.readings()
                || places.size()
                        > 1.5
                                * frames.values().stream()
                                        .mapToInt(Map::size)
                                        .max()
                                        .orElse(0)) {
            throw table.headerError(
                    "the frames do not repeat the same readings",
                    "Give every frame the same electrodes and nominal currents, or remove the column frame");
        }
        List<Key> keys = List.copyOf(places.keySet());
        double[] values = frames.values().stream()
                .flatMapToDouble(frame -> keys.stream().mapToDouble(key -> frame.getOrDefault(key, Double.NaN)))
                .toArray();
        return new EitRecording(
                all.format(),
                all.origin(),
                new Protocol(
                        protocol.drive(),
                        protocol.excitations(),
                        protocol.measurements(),
                        keys.stream().mapToInt(Key::excitation).toArray(),
                        keys.stream().mapToInt(Key::measurement).toArray()),
                new DenseMatrix(frames.size(), keys.size(), values),
                all.settings(),
                frameRate,
                Optional.empty(),
                Map.of());
    }
}
