package org.calderon.survey;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.calderon.linalg.Vectors;

/** The surface of a section: straight between its points, and level beyond them. */
final class Profile implements Terrain {
    private final double[] x;
    private final double[] z;

    private Profile(double[] x, double[] z) {
        this.x = x;
        this.z = z;
    }

    /** Passes through points given as x, y and z. Of those that share an x, the first counts. */
    static Terrain through(List<double[]> points) {
        NavigableMap<Double, Double> heights = new TreeMap<>();
        points.forEach(p -> heights.putIfAbsent(p[0] + 0.0, p[2]));
        double[] z = heights.values().stream().mapToDouble(Double::doubleValue).toArray();
        return Vectors.min(z) == Vectors.max(z)
                ? Terrain.flat(z[0])
                : new Profile(
                        heights.keySet().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        z);
    }

    @Override
    public double heightAt(double at, double y) {
        int found = Arrays.binarySearch(x, at);
        if (found >= 0) {
            return z[found];
        }
        int next = -found - 1;
        if (next == 0 || next == x.length) {
            return z[Math.max(next - 1, 0)];
        }
        return z[next - 1] + (z[next] - z[next - 1]) * (at - x[next - 1]) / (x[next] - x[next - 1]);
    }

    @Override
    public double[] bends() {
        return x.clone();
    }

    @Override
    public boolean isFlat() {
        return false;
    }
}
