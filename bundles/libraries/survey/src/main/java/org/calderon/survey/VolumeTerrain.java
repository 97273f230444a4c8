package org.calderon.survey;

import java.util.ArrayList;
import java.util.List;
import org.calderon.linalg.DenseCholesky;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/**
 * The surface of a volume: the mean height plus radial functions (1 − r/L)₊² about the points. They are positive definite
 * in the plane (Askey, "Radial characteristic functions"), nearly linear between points, and zero beyond the reach L.
 */
final class VolumeTerrain implements Terrain {
    /** The system is dense, and each height costs one term a point. */
    static final int MAX_EXTRA_POINTS = 2000;

    private final List<double[]> points;
    private final double reach;
    private final double mean;
    private final double[] weights;

    private VolumeTerrain(List<double[]> points) {
        this.points = points;
        this.reach = 2 * FieldElectrodes.extent(points);
        int n = points.size();
        double average = Vectors.sum(Vectors.of(n, i -> points.get(i)[2])) / n;
        DenseMatrix kernel =
                new DenseMatrix(n, n, Vectors.of(n * n, k -> kernel(points.get(k / n), points.get(k % n), reach)));
        this.mean = average;
        this.weights = DenseCholesky.of(kernel).solve(Vectors.of(n, i -> points.get(i)[2] - average));
    }

    /** Passes through points given as x, y and z. Of those that share a place, the first counts. */
    static Terrain through(List<double[]> points) {
        double same = 1e-7 * FieldElectrodes.extent(points);
        List<double[]> distinct = new ArrayList<>();
        for (double[] point : points) {
            if (distinct.stream().allMatch(other -> FieldElectrodes.horizontalDistance(point, other) > same)) {
                distinct.add(point);
            }
        }
        double first = distinct.get(0)[2];
        return distinct.stream().allMatch(p -> p[2] == first) ? Terrain.flat(first) : new VolumeTerrain(distinct);
    }

    private static double kernel(double[] p, double[] q, double reach) {
        double rest = Math.max(0, 1 - FieldElectrodes.horizontalDistance(p, q) / reach);
        return rest * rest;
    }

    @Override
    public double heightAt(double x, double y) {
        double[] place = {x, y};
        double height = mean;
        for (int i = 0; i < weights.length; i++) {
            double[] point = points.get(i);
            if (point[0] == x && point[1] == y) {
                return point[2];
            }
            height += weights[i] * kernel(place, point, reach);
        }
        return height;
    }

    @Override
    public double[] bends() {
        return new double[0];
    }

    @Override
    public boolean isFlat() {
        return false;
    }
}
