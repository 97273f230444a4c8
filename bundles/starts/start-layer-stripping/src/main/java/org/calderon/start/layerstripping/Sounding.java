package org.calderon.start.layerstripping;

import java.util.List;
import java.util.function.DoubleFunction;
import org.calderon.linalg.Vectors;

/**
 * What the receivers recorded of one plane wave.
 *
 * @param logRatios for a given s, ln(w / w of the empty medium) at each receiver
 */
record Sounding(Illumination illumination, List<double[]> receivers, DoubleFunction<double[]> logRatios) {
    /** In grid spacings, how far a receiver speaks for the boundary. */
    private static final double REACH = 2.01;

    /**
     * v = ln(w)/s² on the boundary of the inner box. The wave of the medium c is corrected by its misfit at the nearest
     * receiver, so c fills in where there is none.
     */
    double[] boundaryValues(double[] c, double s) {
        Lattice lattice = illumination.lattice();
        double[] modelled = illumination.solve(c, s).logRatio();
        double[] misfit =
                Vectors.minus(logRatios.apply(s), lattice.sampling(receivers).times(modelled));
        double[] v = new double[lattice.size()];
        for (int node : lattice.rim()) {
            double[] point = lattice.point(node);
            double nearest = REACH * lattice.spacing();
            double correction = 0;
            for (int k = 0; k < misfit.length; k++) {
                double distance = Vectors.norm(Vectors.minus(receivers.get(k), point));
                if (distance < nearest) {
                    nearest = distance;
                    correction = misfit[k];
                }
            }
            v[node] = (modelled[node] + correction) / (s * s) - illumination.depth()[node] / s;
        }
        return v;
    }
}
