package org.calderon.format.res2dinv;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.calderon.survey.Placements.Point;
import org.calderon.survey.Words;
import org.calderon.text.Numbers;

/** The arrays that RES2DINV knows by a code. */
enum ArrayType {
    WENNER(1),
    POLE_POLE(2),
    DIPOLE_DIPOLE(3),
    WENNER_BETA(4),
    WENNER_GAMMA(5),
    POLE_DIPOLE(6),
    SCHLUMBERGER(7),
    EQUATORIAL(8),
    OFFSET_POLE_DIPOLE(10),
    GENERAL(11),
    BOREHOLE_RESISTIVITIES(12),
    BOREHOLE_RESISTANCES(13),
    GRADIENT(15);

    private static final double REMOTE = Double.NaN;

    private final int code;

    ArrayType(int code) {
        this.code = code;
    }

    static ArrayType of(Words line) {
        double code = line.number(0, "the array code");
        return Arrays.stream(values())
                .filter(arrayType -> arrayType.code == code)
                .findFirst()
                .orElseThrow(() -> line.error(
                        "the array code " + Numbers.format(code) + " does not define the electrodes of a reading",
                        "Export the survey as a general array (code 11)"));
    }

    boolean inBoreholes() {
        return this == BOREHOLE_RESISTIVITIES || this == BOREHOLE_RESISTANCES;
    }

    /** Whether a row gives a place and a spacing, and not each electrode. */
    boolean isIndexed() {
        return !isGeneral() && !inBoreholes();
    }

    boolean isGeneral() {
        return this == GENERAL || this == GRADIENT;
    }

    /** Whether the array lies on two parallel lines, whose distance follows its code. */
    boolean hasWidth() {
        return this == EQUATORIAL || this == OFFSET_POLE_DIPOLE;
    }

    /** Whether a row gives the separation factor n after the spacing. */
    boolean hasSeparation() {
        return this == DIPOLE_DIPOLE || this == POLE_DIPOLE || this == OFFSET_POLE_DIPOLE || this == SCHLUMBERGER;
    }

    /** A, B, M and N of an indexed row. A negative n mirrors the array. */
    List<Point> electrodes(double x, double a, double n, FileHeader header) {
        double[] offsets = offsets(Math.abs(n));
        double length = Arrays.stream(offsets).filter(Double::isFinite).max().orElseThrow();
        double left = header.midpoints() ? x - a * length / 2 : x;
        return IntStream.range(0, 4)
                .mapToObj(role -> Double.isNaN(offsets[role])
                        ? Point.REMOTE
                        : new Point(
                                header.snapped(left + a * (n < 0 ? length - offsets[role] : offsets[role]), a),
                                (this == EQUATORIAL ? role % 2 : 1 - role / 2) * header.width(),
                                0))
                .toList();
    }

    /** From the leftmost electrode, in units of the spacing. */
    private double[] offsets(double n) {
        return switch (this) {
            case WENNER, SCHLUMBERGER -> new double[] {0, 2 * n + 1, n, n + 1};
            case POLE_POLE -> new double[] {0, REMOTE, 1, REMOTE};
            case DIPOLE_DIPOLE, WENNER_BETA -> new double[] {1, 0, n + 1, n + 2};
            case WENNER_GAMMA -> new double[] {0, 2, 1, 3};
            case POLE_DIPOLE, OFFSET_POLE_DIPOLE -> new double[] {0, REMOTE, n, n + 1};
            case EQUATORIAL -> new double[] {0, 0, 1, 1};
            case GENERAL, GRADIENT, BOREHOLE_RESISTIVITIES, BOREHOLE_RESISTANCES ->
                throw new IllegalStateException(name());
        };
    }
}
