package org.calderon.start.layerstripping;

import java.util.List;
import java.util.function.DoubleFunction;
import org.calderon.linalg.Vectors;

/**
 * What the receivers recorded of one plane wave.
 *
 * @param logRatios for a given s, ln(w / w of the empty medium) at each receiver
 */
record PlaneWaveRecord(TransformedWave transformedWave, List<double[]> receivers, DoubleFunction<double[]> logRatios) {
    /** In grid spacings, how far a receiver speaks for the boundary. */
    private static final double REACH = 2.01;

    /**
     * v = ln(w)/s² on the boundary of the inner box. It is the wave computed in the medium c, corrected by the
     * difference between data and computation at the nearest receiver. Where no receiver is near, the computed wave
     * stands alone.
     */
    double[] boundaryValues(double[] c, double s) {
        UniformGrid grid = transformedWave.grid();
        double[] modelled = transformedWave.solve(c, s).logRatio();
        double[] misfit =
                Vectors.minus(logRatios.apply(s), grid.sampling(receivers).times(modelled));
        double[] v = new double[grid.size()];
        for (int node : grid.rim()) {
            double[] point = grid.point(node);
            double nearest = REACH * grid.spacing();
            double correction = 0;
            for (int k = 0; k < misfit.length; k++) {
                double distance = Vectors.norm(Vectors.minus(receivers.get(k), point));
                if (distance < nearest) {
                    nearest = distance;
                    correction = misfit[k];
                }
            }
            v[node] = (modelled[node] + correction) / (s * s) - transformedWave.depth()[node] / s;
        }
        return v;
    }
}
