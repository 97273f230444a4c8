package org.calderon.report;

import java.util.Arrays;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Mesh;

/**
 * How a field's values are spread over a body. Volume counts, not nodes, which crowd at the electrodes.
 *
 * @param weights the volume that belongs to each node
 */
record WeightedValues(double[] values, double[] weights) {
    static double[] nodeVolumes(Mesh mesh) {
        double[] volumes = CellGeometry.of(mesh).volumes();
        int corners = mesh.dimension() + 1;
        double[] weights = new double[mesh.nodeCount()];
        for (int i = 0; i < mesh.cells().length; i++) {
            weights[mesh.cells()[i]] += volumes[i / corners] / corners;
        }
        return weights;
    }

    /** The least value that half of the body does not exceed. */
    double median() {
        return quantile(0.5);
    }

    /** The least value that a share of the body, above 0, does not exceed. */
    double quantile(double share) {
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return Double.NaN;
        }
        int low = 0;
        int high = sorted.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (shareBetween(Double.NEGATIVE_INFINITY, sorted[middle]) < share) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return sorted[low];
    }

    /** The fraction of the body in which the field lies in a closed interval. */
    double shareBetween(double min, double max) {
        double inside = 0;
        for (int node = 0; node < values.length; node++) {
            inside += min <= values[node] && values[node] <= max ? weights[node] : 0;
        }
        return inside / Vectors.sum(weights);
    }
}
