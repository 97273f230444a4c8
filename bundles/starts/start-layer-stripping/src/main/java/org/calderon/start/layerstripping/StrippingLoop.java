package org.calderon.start.layerstripping;

import org.calderon.api.inverse.Bounds;
import org.calderon.linalg.Vectors;

/**
 * The loop of Beilina and Klibanov, "A globally convergent numerical method for a coefficient inverse problem". It
 * writes v(s) = V − ∫q, finds q layer by layer from the highest s down, and renews the tail V from each new c.
 *
 * @param passes how often each layer is solved, each time with a new tail
 */
record StrippingLoop(double highest, double width, int layers, int passes, Bounds bounds) {

    /** Returns c at the inner nodes. The first tail is the wave in the medium {@code first}. */
    double[] run(PlaneWaveRecord waveRecord, double[] first) {
        if (layers == 0) {
            return first;
        }
        TransformedWave transformedWave = waveRecord.transformedWave();
        LayerEquation equation = new LayerEquation(transformedWave);
        double[] c = first;
        double[] integral = new double[transformedWave.grid().size()];
        double[] above = waveRecord.boundaryValues(first, highest);
        for (int n = 1; n <= layers; n++) {
            Layer layer = Layer.published(n, highest, width);
            double[] below = waveRecord.boundaryValues(first, layer.bottom());
            double[] boundary = Vectors.scaled(1 / width, Vectors.minus(above, below));
            double[] q = boundary;
            for (int pass = 0; pass < passes; pass++) {
                double[] v = Vectors.minus(tail(transformedWave, c), integral);
                q = equation.solve(layer, v, boundary);
                c = bounds.project(transformedWave.coefficient(Vectors.plusScaled(v, -width, q), layer.bottom()));
            }
            Vectors.addScaled(integral, width, q);
            above = below;
        }
        return c;
    }

    private double[] tail(TransformedWave transformedWave, double[] c) {
        double[] w = transformedWave.solve(c, highest).w();
        return Vectors.of(w.length, i -> Math.log(w[i]) / (highest * highest));
    }
}
