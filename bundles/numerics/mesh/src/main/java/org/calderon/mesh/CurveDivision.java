package org.calderon.mesh;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Divides curves into pieces of the wanted size. */
final class CurveDivision {
    private static final int SAMPLES_PER_PIECE = 4;

    /** A piece may be longer than wanted by this share, so that dividing it again leaves it whole. */
    private static final double SLACK = 0.1;

    private CurveDivision() {}

    /** The places strictly between 0 and {@code length} that cut it into equal shares of ∫ ds / size(s). */
    static double[] cuts(double length, DoubleUnaryOperator size) {
        DoubleStream.Builder samples = DoubleStream.builder();
        double steps = 0;
        for (double place = 0; place < length; ) {
            double step = Math.min(length, size.applyAsDouble(place)) / SAMPLES_PER_PIECE;
            samples.add(place);
            steps += Math.min(1, (length - place) / step);
            place += step;
            PlanarMesher.requireRoom(steps);
        }
        double[] places = samples.add(length).build().toArray();
        int pieces = Math.max(1, (int) Math.ceil(steps / SAMPLES_PER_PIECE - SLACK));
        double[] cuts = new double[pieces - 1];
        for (int k = 1; k < pieces; k++) {
            double at = steps * k / pieces;
            int sample = (int) at;
            cuts[k - 1] = places[sample] + (at - sample) * (places[sample + 1] - places[sample]);
        }
        return cuts;
    }
}
