package org.calderon.internal.arrays;

import java.util.Arrays;
import org.calderon.eit.Protocol;
import org.calderon.eit.Signs;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/**
 * A uniform body with a ring of small, evenly spaced electrodes. The potential of a source falls with the chord d as
 * (d^−p − 1)/p, which is −ln d at p = 0, is within a fifth of a tall cylinder's at p = 0.7, and is a half-space's at p = 1.
 * Below 0 it is that of a body whose current keeps near the rim, as round lungs.
 */
enum RingBody {
    DISC(1e-6),
    RESISTIVE_CORE(-0.5),
    SHALLOW_TANK(0.35),
    TALL_BODY(0.7),
    BULKY_BODY(1);

    /** An electrode of width w has the potential of a point at w/4 from its centre; here w is half the spacing. */
    private static final double OWN_DISTANCE = 0.125;

    private static final double FLATTENING = 0.3;
    private static final int TURNS = 8;

    private final double exponent;

    RingBody(double exponent) {
        this.exponent = exponent;
    }

    /** The potential of each electrode for a unit current through each, up to a factor. */
    DenseMatrix transfer(int count) {
        double[] green = Vectors.of(
                count,
                apart -> (Math.pow(2 * Math.sin(Math.PI * Math.max(apart, OWN_DISTANCE) / count), -exponent) - 1)
                        / exponent);
        return new DenseMatrix(count, count, Vectors.of(count * count, at -> green[Math.abs(at / count - at % count)]));
    }

    /**
     * The sign of each reading, or NaN where it depends on the body: where it is near zero, or changes when the electrodes
     * of a disc are moved as a chest's outline moves them under its conformal map.
     */
    static double[] certainSigns(Protocol protocol) {
        int count = protocol.electrodes();
        double[] signs = Signs.of(
                readings(protocol, answers(protocol.excitations(), DISC.transfer(count), protocol.measurements())));
        for (int turn = 0; turn < TURNS; turn++) {
            double phase = 2 * Math.PI * turn / TURNS;
            double[] angles = Vectors.of(
                    count, l -> 2 * Math.PI * l / count + FLATTENING * Math.sin(4 * Math.PI * l / count + phase));
            DenseMatrix transfer = new DenseMatrix(
                    count,
                    count,
                    Vectors.of(
                            count * count,
                            at -> -Math.log(Math.max(
                                    Math.abs(Math.sin((angles[at / count] - angles[at % count]) / 2)),
                                    Math.PI * OWN_DISTANCE / count))));
            double[] moved = readings(protocol, answers(protocol.excitations(), transfer, protocol.measurements()));
            Arrays.setAll(signs, i -> signs[i] * moved[i] > 0 ? signs[i] : Double.NaN);
        }
        return signs;
    }

    /** Every measurement, a column for each, under every excitation, in a body with this transfer matrix. */
    static DenseMatrix answers(DenseMatrix excitations, DenseMatrix transfer, DenseMatrix measurements) {
        return Dense.multiply(Dense.multiply(excitations, transfer), measurements.transpose());
    }

    static double[] readings(Protocol protocol, DenseMatrix answers) {
        return Vectors.of(
                protocol.readings(), i -> answers.get(protocol.excitationOf()[i], protocol.measurementOf()[i]));
    }
}
