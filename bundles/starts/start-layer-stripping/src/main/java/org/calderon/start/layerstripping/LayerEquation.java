package org.calderon.start.layerstripping;

import java.util.Arrays;
import org.calderon.descent.Factorizer;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.Vectors;

/**
 * Solves the equation of a {@link Layer} in the inner box. With φ = A₁·v its linear part is e^(−φ)·∇·(e^φ·∇q) − ε·q.
 * Scharfetter and Gummel's differences keep that form, so the system for z = e^(φ/2)·q is symmetric and definite.
 */
final class LayerEquation {
    private static final int LAGGED_ITERATIONS = 3;

    private final UniformGrid grid;
    private final double[] depth;
    private final Factorizer factorizer = new Factorizer();

    LayerEquation(TransformedWave transformedWave) {
        grid = transformedWave.grid();
        depth = transformedWave.depth();
    }

    /** Returns q, given v at the top of the layer and q on the boundary. */
    double[] solve(Layer layer, double[] v, double[] boundary) {
        int[] inner = grid.inner();
        double area = grid.spacing() * grid.spacing();
        double[] phi = Vectors.scaled(layer.a1(), v);
        double[] load = new double[inner.length];
        SparseBuilder matrix = new SparseBuilder(inner.length, inner.length);
        for (int k = 0; k < inner.length; k++) {
            int node = inner[k];
            matrix.add(k, k, area * layer.epsilon());
            load[k] = area * (layer.a2() * grid.squaredGradient(v, node) - emptyResidual(layer, node));
            for (int neighbour : grid.neighbours(node)) {
                double half = Math.abs(phi[neighbour] - phi[node]) / 2;
                double coupling = half == 0 ? 1 : half / Math.sinh(half);
                double weight = coupling * Math.exp((phi[neighbour] - phi[node]) / 2);
                matrix.add(k, k, weight);
                int other = Arrays.binarySearch(inner, neighbour);
                if (other >= 0) {
                    matrix.add(k, other, -coupling);
                } else {
                    load[k] += weight * boundary[neighbour];
                }
            }
        }
        SparseCholesky factor = factorizer.factor(matrix.build());
        double[] scale = Vectors.of(inner.length, k -> Math.exp(phi[inner[k]] / 2));
        double quadratic = 2 * area * layer.b();
        double[] q = boundary.clone();
        // The quadratic term lags, and starts from the empty medium's.
        double[] lagged = Vectors.filled(inner.length, Math.pow(layer.top() * layer.bottom(), -2));
        for (int iteration = 0; iteration < LAGGED_ITERATIONS; iteration++) {
            double[] z = factor.solve(Vectors.product(scale, Vectors.plusScaled(load, -quadratic, lagged)));
            for (int k = 0; k < inner.length; k++) {
                q[inner[k]] = z[k] / scale[k];
            }
            Arrays.setAll(lagged, k -> grid.squaredGradient(q, inner[k]));
        }
        return q;
    }

    /** What the empty medium, with v = −depth/s, leaves of the equation. Were it not removed, c would drift. */
    private double emptyResidual(Layer layer, int node) {
        double top = layer.top();
        double slope = 1 / (top * layer.bottom());
        return layer.a2() / (top * top)
                - layer.a1() * slope / top
                - 2 * layer.b() * slope * slope
                - layer.epsilon() * slope * depth[node];
    }
}
