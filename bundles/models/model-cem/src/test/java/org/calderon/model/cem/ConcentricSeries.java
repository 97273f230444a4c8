package org.calderon.model.cem;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.calderon.linalg.Vectors;

/**
 * The complete electrode model on the unit disc with a concentric inclusion, by a Fourier series of the boundary
 * potential. Mode n draws the current n(1 + μρ²ⁿ)/(1 − μρ²ⁿ), with μ = (σ − 1)/(σ + 1). No mesh is involved.
 */
record ConcentricSeries(double inclusionRadius, double inclusion, double width, double[] impedances) {
    private static final int MODES = 200;

    /** The electrodes' potentials, with zero mean. Electrode l is centred at the angle 2πl/L. */
    double[] potentials(double[] currents) {
        int count = currents.length;
        int size = 2 * MODES + count;
        double[][] matrix = new double[size][size];
        double mu = (inclusion - 1) / (inclusion + 1);
        for (int i = 0; i < 2 * MODES; i++) {
            double reflection = mu * Math.pow(inclusionRadius, 2 * order(i));
            matrix[i][i] = Math.PI * order(i) * (1 + reflection) / (1 - reflection);
            for (int l = 0; l < count; l++) {
                for (int j = 0; j < 2 * MODES; j++) {
                    matrix[i][j] += 0.5
                            * (integral(order(i) - order(j), phase(i) - phase(j), l)
                                    + integral(order(i) + order(j), phase(i) + phase(j), l))
                            / impedances[l];
                }
                matrix[i][2 * MODES + l] = -integral(order(i), phase(i), l) / impedances[l];
                matrix[2 * MODES + l][i] = matrix[i][2 * MODES + l];
                matrix[2 * MODES + l][2 * MODES + l] = width / impedances[l];
            }
        }
        double[] solved = new LUDecomposition(new Array2DRowRealMatrix(matrix, false))
                .getSolver()
                .solve(new ArrayRealVector(new double[2 * MODES], currents))
                .getSubVector(2 * MODES, count)
                .toArray();
        return Vectors.of(count, l -> solved[l] - Vectors.sum(solved) / count);
    }

    private static int order(int function) {
        return function / 2 + 1;
    }

    private static double phase(int function) {
        return (function % 2) * Math.PI / 2;
    }

    /** ∫ cos(nθ − phase) over an electrode. */
    private double integral(int n, double phase, int electrode) {
        double centre = 2 * Math.PI * electrode / impedances.length;
        return Math.cos(n * centre - phase) * (n == 0 ? width : 2 * Math.sin(n * width / 2) / n);
    }
}
