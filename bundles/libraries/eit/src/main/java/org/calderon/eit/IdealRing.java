package org.calderon.eit;

import java.util.stream.IntStream;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/**
 * A homogeneous disc with small, evenly spaced electrodes: near enough to any body to tell patterns and signs apart.
 *
 * @deprecated It is a guess that the shipped readers make about files that do not state their patterns. State the
 *     {@link Protocol} of your format instead.
 */
@Deprecated
public final class IdealRing {
    /** An electrode of width w has the potential of a point at w/4 from its centre; here w is half the spacing. */
    private static final double OWN_DISTANCE = 0.125;

    private IdealRing() {}

    /** The voltages at unit sheet conductance. A unit current gives the potential −ln(distance)/π on the boundary. */
    public static double[] readings(Protocol protocol) {
        int count = protocol.electrodes();
        double[] green =
                Vectors.of(count, d -> -Math.log(2 * Math.sin(Math.PI * Math.max(d, OWN_DISTANCE) / count)) / Math.PI);
        DenseMatrix transfer = new DenseMatrix(
                count, count, Vectors.of(count * count, at -> green[Math.abs(at / count - at % count)]));
        double[][] answers = IntStream.range(0, protocol.excitations().rows())
                .mapToObj(k -> protocol.measurements()
                        .times(transfer.times(protocol.excitations().row(k))))
                .toArray(double[][]::new);
        return Vectors.of(protocol.readings(), i -> answers[protocol.excitationOf()[i]][protocol.measurementOf()[i]]);
    }
}
