package org.calderon.internal.arrays;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.eit.Protocol;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/**
 * A protocol that a frame may follow, with what it would read on each {@link RingBody}.
 *
 * @param protocol for a unit current
 * @param settings those of {@code [reader]} that choose it
 * @param driven the readings that involve a driven electrode; none if all do
 * @param potentials whether each reading is one electrode's potential, against a ground that is not known
 */
record Scheme(
        Protocol protocol, Map<String, Object> settings, List<double[]> expected, BitSet driven, boolean potentials) {
    private static final String ROUND = "adjacent|opposite|skip-.*|single";

    /** The answers are those of {@link RingBody#answers} for each body. */
    static Scheme of(Protocol protocol, Map<String, Object> settings, List<DenseMatrix> answers) {
        DenseMatrix overlap = Dense.multiply(
                sizes(protocol.excitations()), sizes(protocol.measurements()).transpose());
        double[] shared = RingBody.readings(protocol, overlap);
        BitSet driven = new BitSet();
        if (Vectors.min(shared) == 0
                && Arrays.stream(shared).filter(value -> value == 0).count() > shared.length / 4) {
            IntStream.range(0, shared.length).filter(i -> shared[i] != 0).forEach(driven::set);
        }
        return new Scheme(
                protocol,
                settings,
                answers.stream()
                        .map(table -> RingBody.readings(protocol, table))
                        .toList(),
                driven,
                "single".equals(settings.get("reader.measurement")));
    }

    /** A protocol that the file states. */
    static Scheme stated(Protocol protocol) {
        return of(protocol, Map.of(), answers(protocol.excitations(), protocol.measurements()));
    }

    static List<DenseMatrix> answers(DenseMatrix excitations, DenseMatrix measurements) {
        return Stream.of(RingBody.values())
                .map(body -> RingBody.answers(excitations, body.transfer(excitations.columns()), measurements))
                .toList();
    }

    /** A table of trigonometric currents is much like the potentials that they cause, but no body has one gain for all of them. */
    boolean hasAsCurrents(double[] values) {
        if (!potentials || !settings.containsKey("reader.waves")) {
            return false;
        }
        double[] currents = RingBody.readings(protocol, protocol.excitations());
        return Math.abs(Vectors.dot(values, currents)) > 0.9999 * Vectors.norm(values) * Vectors.norm(currents);
    }

    /** Where the patterns go round the ring, each present value is replaced by the median of those at its distance from the drive. */
    double[] profile(double[] values, int[] present) {
        int count = protocol.electrodes();
        if (Stream.of("reader.excitation", "reader.measurement")
                        .anyMatch(key -> !String.valueOf(settings.get(key)).matches(ROUND))
                || protocol.measurements().rows() != count) {
            return values;
        }
        IntUnaryOperator distance = i -> Math.floorMod(protocol.measurementOf()[i] - protocol.excitationOf()[i], count);
        double[][] groups = new double[count][count];
        int[] sizes = new int[count];
        for (int i : present) {
            int group = distance.applyAsInt(i);
            groups[group][sizes[group]++] = values[i];
        }
        double[] medians = Vectors.of(count, group -> Vectors.median(Arrays.copyOf(groups[group], sizes[group])));
        return Vectors.of(values.length, i -> medians[distance.applyAsInt(i)]);
    }

    /** For each reading that is present, the next one that is, going round under the same excitation; else its own index. */
    int[] successors(IntPredicate present) {
        int[] next = IntStream.range(0, protocol.readings()).toArray();
        int first = -1;
        int last = -1;
        for (int i = 0; i < next.length; i++) {
            if (present.test(i)) {
                if (first < 0 || protocol.excitationOf()[i] != protocol.excitationOf()[first]) {
                    first = i;
                } else {
                    next[last] = i;
                    next[i] = first;
                }
                last = i;
            }
        }
        return next;
    }

    /** Each value less its successor, or NaN if it has none. */
    static double[] differences(double[] values, int[] next) {
        return Vectors.of(values.length, i -> next[i] == i ? Double.NaN : values[i] - values[next[i]]);
    }

    private static DenseMatrix sizes(DenseMatrix patterns) {
        return new DenseMatrix(
                patterns.rows(),
                patterns.columns(),
                Arrays.stream(patterns.values()).map(Math::abs).toArray());
    }
}
