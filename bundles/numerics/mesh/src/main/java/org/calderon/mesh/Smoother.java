package org.calderon.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Moves each free node to the mean of its neighbours, wherever that widens the least angle round it. */
final class Smoother {
    private static final int SWEEPS = 3;

    private Smoother() {}

    static void smooth(Triangulation mesh) {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            BitSet visited = new BitSet();
            for (int edge = 0; edge < mesh.edgeCount(); edge++) {
                int node = mesh.origin(edge);
                if (mesh.home(node) == Triangulation.FREE && !visited.get(node)) {
                    visited.set(node);
                    relax(mesh.point(node), neighbours(mesh, edge));
                }
            }
            mesh.restoreDelaunay();
        }
    }

    /** The points round an edge's origin, counter-clockwise. */
    private static List<double[]> neighbours(Triangulation mesh, int first) {
        List<double[]> ring = new ArrayList<>();
        int edge = first;
        do {
            ring.add(mesh.start(Triangulation.next(edge)));
            edge = mesh.twin(Triangulation.previous(edge));
        } while (edge != first);
        return ring;
    }

    private static void relax(double[] point, List<double[]> ring) {
        double[] mean = new double[2];
        for (double[] neighbour : ring) {
            mean[0] += neighbour[0] / ring.size();
            mean[1] += neighbour[1] / ring.size();
        }
        if (leastSine(mean, ring) > leastSine(point, ring)) {
            System.arraycopy(mean, 0, point, 0, 2);
        }
    }

    /** The sine of the least angle in the fan round a point; negative if a triangle is inverted. */
    private static double leastSine(double[] point, List<double[]> ring) {
        double least = 1;
        double[] a = ring.get(ring.size() - 1);
        double toA = PlaneGeometry.distance(point, a);
        for (double[] b : ring) {
            double toB = PlaneGeometry.distance(point, b);
            double longestPair = Math.max(toA * toB, Math.max(toA, toB) * PlaneGeometry.distance(a, b));
            least = Math.min(least, PlaneGeometry.turn(point, a, b) / longestPair);
            a = b;
            toA = toB;
        }
        return least;
    }
}
