package org.calderon.survey;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/** The electrodes of one reading: the current flows from a to b, and the voltage is that of m against n. */
record Quadrupole(int a, int b, int m, int n) {

    static Quadrupole at(int[] quadrupoles, int reading) {
        int i = 4 * reading;
        return new Quadrupole(quadrupoles[i], quadrupoles[i + 1], quadrupoles[i + 2], quadrupoles[i + 3]);
    }

    int[] abmn() {
        return new int[] {a, b, m, n};
    }

    /** Renumbers the electrodes that are not remote. */
    Quadrupole map(IntUnaryOperator number) {
        return at(
                Arrays.stream(abmn())
                        .map(e -> e == Survey.REMOTE ? e : number.applyAsInt(e))
                        .toArray(),
                0);
    }

    /** The same with some roles, from 0 for A to 3 for N, at infinity. */
    Quadrupole withRemote(List<Integer> roles) {
        return at(
                IntStream.range(0, 4)
                        .map(role -> roles.contains(role) ? Survey.REMOTE : abmn()[role])
                        .toArray(),
                0);
    }

    /** The geometric factor, up to a constant, where a potential falls as a power of the distance. None may be remote. */
    double factor(IntFunction<double[]> position, double power) {
        IntToDoubleFunction term = pair -> Math.pow(
                Vectors.norm(Vectors.minus(position.apply(abmn()[pair / 2]), position.apply(abmn()[2 + pair % 2]))),
                -power);
        return 1 / (term.applyAsDouble(0) - term.applyAsDouble(1) - term.applyAsDouble(2) + term.applyAsDouble(3));
    }

    /** Whether no electrode serves twice. Each dipole may have one remote end. */
    boolean isProper() {
        return a != b
                && m != n
                && (a == Survey.REMOTE || (a != m && a != n))
                && (b == Survey.REMOTE || (b != m && b != n));
    }

    /** What this reading shares with its repeats and reciprocals. */
    Quadrupole canonical() {
        Quadrupole sorted = new Quadrupole(Math.max(a, b), Math.min(a, b), Math.max(m, n), Math.min(m, n));
        return isExchanged() ? new Quadrupole(sorted.m, sorted.n, sorted.a, sorted.b) : sorted;
    }

    /** Whether the canonical form has current and voltage exchanged. */
    boolean isExchanged() {
        return Math.max(a, b) > Math.max(m, n);
    }

    /** The resistance of this reading over that of its canonical form. */
    int sign() {
        return (a > b) == (m > n) ? 1 : -1;
    }

    /**
     * The geometric factor under flat ground, from straight distances and mirror images. It is infinite where M and N lie
     * on one equipotential.
     *
     * @param position null for a remote electrode
     */
    double flatFactor(IntFunction<double @Nullable []> position, IntToDoubleFunction depth) {
        double sum = 0;
        double size = 0;
        int[] abmn = abmn();
        for (int i = 0; i < 2; i++) {
            for (int j = 2; j < 4; j++) {
                double[] source = abmn[i] == Survey.REMOTE ? null : position.apply(abmn[i]);
                double[] receiver = abmn[j] == Survey.REMOTE ? null : position.apply(abmn[j]);
                if (source != null && receiver != null) {
                    double r = Vectors.norm(Vectors.minus(source, receiver));
                    double term = 1 / r
                            + 1 / Math.sqrt(r * r + 4 * depth.applyAsDouble(abmn[i]) * depth.applyAsDouble(abmn[j]));
                    sum += (i + j) % 2 == 0 ? term : -term;
                    size += term;
                }
            }
        }
        return Math.abs(sum) > 1e-8 * size ? 4 * Math.PI / sum : Double.POSITIVE_INFINITY;
    }

    double flatFactor(Site site) {
        return flatFactor(site.electrodes()::get, site::depth);
    }
}
