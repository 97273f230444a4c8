package org.calderon.format.inclusions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparsePattern;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/** Finds the inclusions of a field, and tells them from ringing and specks. */
final class Inclusions {
    /** The contrast of a change by 5 %. */
    private static final double LEAST_CONTRAST = 0.025;

    /** A peak under this share of the strongest inclusion's is ringing. */
    private static final double RINGING = 0.3;

    /** A region under this share of another's strength is a speck beside it. */
    private static final double SPECK = 0.05;

    private Inclusions() {}

    /** The strongest comes first. */
    static List<Inclusion> of(Mesh mesh, double[] values, double[] background) {
        P1Space space = P1Space.on(mesh);
        double[] contrast = contrast(values, background, space.lumpedMass());
        List<Inclusion> found = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int peak : peaks(space.pattern(), contrast)) {
            if (seen.get(peak)) {
                continue;
            }
            Inclusion region = Inclusion.about(peak, space, contrast);
            seen.or(region.nodes());
            // A region that holds a higher peak is that peak's shoulder, unless the peak is a mere spike on it.
            List<Inclusion> held = found.stream()
                    .filter(other -> region.nodes().get(other.node()))
                    .toList();
            if (held.stream().allMatch(other -> other.strength() < SPECK * region.strength())) {
                found.removeAll(held);
                found.add(region);
            }
        }
        found.sort(Comparator.comparingDouble(Inclusion::strength).reversed());
        return found.stream()
                .filter(region -> region.strength() >= SPECK * found.get(0).strength())
                .filter(region -> Math.abs(region.contrast())
                        >= RINGING * Math.abs(found.get(0).contrast()))
                .toList();
    }

    /**
     * (v − b)/(|v| + |b|) for a field on a positive background b. It treats a factor and its inverse alike and is bounded,
     * so that a perfect insulator hides no conductor. A first guess is biased by the inclusions, so b is first moved to
     * the field's median. Any other background is subtracted.
     */
    private static double[] contrast(double[] values, double[] background, double[] mass) {
        if (Vectors.min(background) > 0) {
            double level = median(Vectors.of(values.length, i -> values[i] / background[i]), mass);
            if (level > 0) {
                return Vectors.of(
                        values.length,
                        i -> (values[i] - level * background[i]) / (Math.abs(values[i]) + level * background[i]));
            }
        }
        double[] change = Vectors.minus(values, background);
        double level = median(change, mass);
        double size = Math.max(Double.MIN_NORMAL, 2 * Vectors.maxAbs(values));
        return Vectors.of(values.length, i -> (change[i] - level) / size);
    }

    private static double median(double[] values, double[] mass) {
        double remaining = Vectors.sum(mass) / 2;
        for (int node : sorted(IntStream.range(0, values.length), i -> values[i])) {
            remaining -= mass[node];
            if (remaining <= 0) {
                return values[node];
            }
        }
        return Double.NaN;
    }

    /** The local extremes that are not faint, the highest first. */
    private static List<Integer> peaks(SparsePattern neighbours, double[] contrast) {
        return sorted(
                IntStream.range(0, contrast.length)
                        .filter(node -> Math.abs(contrast[node]) >= LEAST_CONTRAST)
                        .filter(node -> IntStream.range(
                                        neighbours.rowStart()[node], neighbours.rowStart()[node + 1])
                                .allMatch(at -> contrast[neighbours.columnIndex()[at]] / contrast[node] <= 1)),
                node -> -Math.abs(contrast[node]));
    }

    private static List<Integer> sorted(IntStream nodes, IntToDoubleFunction key) {
        return nodes.boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .toList();
    }
}
