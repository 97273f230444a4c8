package org.calderon.internal.arrays;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calderon.eit.Protocol;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/** Potentials against an unknown ground say nothing but by their differences. */
final class Differences {
    private Differences() {}

    /** The protocol in which each reading of another is taken against reading {@code next} of it. */
    static Protocol protocol(Protocol potentials, int[] next) {
        int[] channelOf = potentials.measurementOf();
        Map<List<Integer>, Integer> pairs = new LinkedHashMap<>();
        int[] pairOf = new int[next.length];
        for (int i = 0; i < next.length; i++) {
            // A missing reading still needs a pattern.
            int against = next[i] == i
                    ? (channelOf[i] + 1) % potentials.measurements().rows()
                    : channelOf[next[i]];
            pairOf[i] = pairs.computeIfAbsent(List.of(channelOf[i], against), pair -> pairs.size());
        }
        double[] weights = pairs.keySet().stream()
                .map(pair -> Vectors.minus(
                        potentials.measurements().row(pair.get(0)),
                        potentials.measurements().row(pair.get(1))))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return new Protocol(
                potentials.drive(),
                potentials.excitations(),
                new DenseMatrix(pairs.size(), potentials.electrodes(), weights),
                potentials.excitationOf(),
                pairOf);
    }
}
