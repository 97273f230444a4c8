package org.calderon.fem;

import java.util.Arrays;
import org.calderon.linalg.Vectors;

/**
 * A quadrature rule on a segment, triangle or tetrahedron, exact to degree 5 at least. It is a product of Gauss rules,
 * collapsed onto the simplex.
 *
 * @param points in barycentric coordinates
 * @param weights which sum to 1
 */
public record SimplexRule(double[][] points, double[] weights) {

    public static SimplexRule of(int dimension) {
        if (dimension == 0) {
            return new SimplexRule(new double[][] {{1}}, new double[] {1});
        }
        SimplexRule base = of(dimension - 1);
        int count = base.weights.length;
        double[][] points = new double[4 * count][];
        double[] weights = new double[4 * count];
        for (int g = 0; g < 4; g++) {
            double outer = g == 0 || g == 3 ? 1 : -1;
            double t = 0.5 + (g < 2 ? -0.5 : 0.5) * Math.sqrt((3 + outer * 2 * Math.sqrt(1.2)) / 7);
            for (int q = 0; q < count; q++) {
                points[g * count + q] = Arrays.copyOf(Vectors.scaled(t, base.points[q]), dimension + 1);
                points[g * count + q][dimension] = 1 - t;
                weights[g * count + q] =
                        (18 - outer * Math.sqrt(30)) / 72 * dimension * Math.pow(t, dimension - 1) * base.weights[q];
            }
        }
        return new SimplexRule(points, weights);
    }
}
