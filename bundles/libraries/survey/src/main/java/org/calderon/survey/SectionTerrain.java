package org.calderon.survey;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.calderon.internal.linalg.KnotInterval;
import org.calderon.linalg.Vectors;

/** The surface of a section: straight between its points, and level beyond them. */
final class SectionTerrain implements Terrain {
    private final double[] x;
    private final double[] z;

    private SectionTerrain(double[] x, double[] z) {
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
                : new SectionTerrain(
                        heights.keySet().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        z);
    }

    @Override
    public double heightAt(double at, double y) {
        KnotInterval piece = KnotInterval.around(at, x);
        return z[piece.left()] + piece.rise(z) * piece.offset() / piece.width();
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
