package org.calderon.model.cem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.calderon.eit.Protocol;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/**
 * The fewest numbers from which a protocol's readings follow.
 *
 * <p>By superposition a reading is bilinear in its excitation and its measurement pattern, and by reciprocity it is
 * symmetric in them. So all patterns are expanded in one basis, and the model computes the form only on pairs (i, j) of
 * basis patterns with i ≤ j. Each reading is a fixed combination of those values.
 *
 * @param patterns a row for each pattern that is solved for, with zero mean
 * @param first one pattern of each pair, in rising order
 * @param second the other
 * @param readout from the pairs' values to the readings
 * @param expansions of the excitations, then of the measurements
 */
record PatternPairs(
        Protocol protocol,
        DenseMatrix patterns,
        int[] first,
        int[] second,
        SparseMatrix readout,
        List<Expansion> expansions) {
    private static final double TOLERANCE = 1e-9;

    int size() {
        return first.length;
    }

    static PatternPairs of(Protocol protocol) {
        List<double[]> all = new ArrayList<>();
        for (DenseMatrix family : List.of(protocol.excitations(), protocol.measurements())) {
            for (int row = 0; row < family.rows(); row++) {
                double[] pattern = family.row(row);
                double mean = Vectors.sum(pattern) / pattern.length;
                all.add(Vectors.of(pattern.length, l -> pattern[l] - mean));
            }
        }
        List<double[]> basis = independent(all);
        RealMatrix columns = new Array2DRowRealMatrix(basis.toArray(double[][]::new), false).transpose();
        double[][] coefficients = new QRDecomposition(columns)
                .getSolver()
                .solve(new Array2DRowRealMatrix(all.toArray(double[][]::new), false).transpose())
                .transpose()
                .getData();
        List<Expansion> expansions =
                Arrays.stream(coefficients).map(Expansion::of).toList();

        // Where few of the possible readings are taken, the patterns themselves need fewer pairs than a basis does.
        Set<Long> needed = new TreeSet<>();
        boolean reduces = visitTerms(
                protocol,
                expansions,
                (reading, pair, weight) -> !needed.add(pair) || needed.size() <= protocol.readings());
        if (!reduces) {
            basis = all;
            expansions = IntStream.range(0, all.size())
                    .mapToObj(k -> new Expansion(new int[] {k}, new double[] {1}))
                    .toList();
            needed.clear();
            visitTerms(protocol, expansions, (reading, pair, weight) -> needed.add(pair) || !needed.isEmpty());
        }
        long[] pairs = needed.stream().mapToLong(Long::longValue).toArray();
        SparseBuilder readout = new SparseBuilder(protocol.readings(), pairs.length);
        visitTerms(protocol, expansions, (reading, pair, weight) -> {
            readout.add(reading, Arrays.binarySearch(pairs, pair), weight);
            return true;
        });
        return new PatternPairs(
                protocol,
                new DenseMatrix(
                        basis.size(),
                        protocol.electrodes(),
                        basis.stream().flatMapToDouble(Arrays::stream).toArray()),
                Arrays.stream(pairs).mapToInt(pair -> (int) (pair >> 32)).toArray(),
                Arrays.stream(pairs).mapToInt(pair -> (int) pair).toArray(),
                readout.build(),
                expansions);
    }

    /** A pattern as a combination of basis patterns. */
    record Expansion(int[] indices, double[] weights) {
        /** Adds a multiple of the coefficients to a column. */
        void addTo(DenseMatrix matrix, int column, double factor) {
            for (int k = 0; k < indices.length; k++) {
                matrix.add(indices[k], column, factor * weights[k]);
            }
        }

        static Expansion of(double[] coefficients) {
            double least = 1e-3 * TOLERANCE * Vectors.maxAbs(coefficients);
            int[] indices = IntStream.range(0, coefficients.length)
                    .filter(k -> Math.abs(coefficients[k]) > least)
                    .toArray();
            return new Expansion(indices, Vectors.of(indices.length, k -> coefficients[indices[k]]));
        }
    }

    private interface TermVisitor {
        /** Returns whether to go on. */
        boolean visit(int reading, long pair, double weight);
    }

    private static boolean visitTerms(Protocol protocol, List<Expansion> expansions, TermVisitor visitor) {
        for (int reading = 0; reading < protocol.readings(); reading++) {
            Expansion drive = expansions.get(protocol.excitationOf()[reading]);
            Expansion sense = expansions.get(protocol.excitations().rows() + protocol.measurementOf()[reading]);
            for (int a = 0; a < drive.indices.length; a++) {
                for (int b = 0; b < sense.indices.length; b++) {
                    long pair = ((long) Math.min(drive.indices[a], sense.indices[b]) << 32)
                            | Math.max(drive.indices[a], sense.indices[b]);
                    if (!visitor.visit(reading, pair, drive.weights[a] * sense.weights[b])) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Each pattern that is no combination of earlier ones, scaled to length 1. These keep the readout sparse. */
    private static List<double[]> independent(List<double[]> patterns) {
        List<double[]> chosen = new ArrayList<>();
        List<double[]> orthonormal = new ArrayList<>();
        // Patterns that were stored with few digits are only nearly dependent, and would make a poor basis.
        for (double least : new double[] {1e-2, TOLERANCE}) {
            for (double[] pattern : patterns) {
                double[] rest = pattern.clone();
                for (int sweep = 0; sweep < 2; sweep++) {
                    orthonormal.forEach(unit -> Vectors.addScaled(rest, -Vectors.dot(unit, rest), unit));
                }
                if (Vectors.norm(rest) > least * Vectors.norm(pattern)) {
                    orthonormal.add(Vectors.scaled(1 / Vectors.norm(rest), rest));
                    chosen.add(
                            least > TOLERANCE
                                    ? Vectors.scaled(1 / Vectors.norm(pattern), pattern)
                                    : orthonormal.get(orthonormal.size() - 1));
                }
            }
        }
        return chosen;
    }
}
