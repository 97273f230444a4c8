package org.calderon.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.calderon.linalg.Vectors;

/** A simple polygon. */
final class Polygon implements Outline {
    /** Counter-clockwise, with the first repeated at the end. */
    private final double[][] vertices;

    private final double[] arcs;
    private final int sides;
    private final boolean givenCounterClockwise;

    Polygon(double[] xy) {
        if (xy.length % 2 != 0 || !Vectors.allFinite(xy)) {
            throw new IllegalArgumentException("a polygon needs a finite x and y for each vertex");
        }
        List<double[]> ring = new ArrayList<>();
        for (int k = 0; xy.length > 0 && k <= xy.length; k += 2) {
            double[] vertex = {xy[k % xy.length], xy[(k + 1) % xy.length]};
            if (k == 0 || PlaneGeometry.distance(vertex, ring.get(ring.size() - 1)) > 0) {
                ring.add(vertex);
            }
        }
        sides = ring.size() - 1;
        if (sides < 3) {
            throw new IllegalArgumentException("a polygon needs at least three different vertices");
        }
        requireSimple(ring, 1e-12 * Box.around(xy, 2).diameter());
        double area = 0;
        for (int k = 1; k < sides; k++) {
            area += PlaneGeometry.turn(ring.get(0), ring.get(k), ring.get(k + 1));
        }
        givenCounterClockwise = area > 0;
        if (!givenCounterClockwise) {
            Collections.reverse(ring);
        }
        vertices = ring.toArray(double[][]::new);
        arcs = new double[sides + 1];
        for (int k = 0; k < sides; k++) {
            arcs[k + 1] = arcs[k] + PlaneGeometry.distance(vertices[k], vertices[k + 1]);
        }
    }

    private static void requireSimple(List<double[]> ring, double tolerance) {
        int sides = ring.size() - 1;
        for (int i = 0; i < sides; i++) {
            double[] from = ring.get(i);
            double[] to = ring.get(i + 1);
            for (int j = 0; j < sides; j++) {
                boolean isEnd = j == i || j == (i + 1) % sides;
                if (!isEnd
                        && (Simplices.distanceToSegment(ring.get(j), from, to) <= tolerance
                                || PlaneGeometry.crossing(from, to, ring.get(j), ring.get(j + 1), tolerance) != null)) {
                    throw new IllegalArgumentException("the polygon meets itself on the side from "
                            + Arrays.toString(from) + " to " + Arrays.toString(to)
                            + "; list its vertices in order round the outline");
                }
            }
        }
    }

    boolean givenCounterClockwise() {
        return givenCounterClockwise;
    }

    @Override
    public double length() {
        return arcs[sides];
    }

    @Override
    public double[] pointAt(double arc) {
        double wrapped = Arcs.wrap(arc, length());
        int found = Arrays.binarySearch(arcs, wrapped);
        int side = found >= 0 ? found : -found - 2;
        return PlaneGeometry.between(
                vertices[side], vertices[side + 1], (wrapped - arcs[side]) / (arcs[side + 1] - arcs[side]));
    }

    @Override
    public double arcNearest(double[] point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int side = 0; side < sides; side++) {
            double distance = Simplices.distanceToSegment(point, vertices[side], vertices[side + 1]);
            if (distance < least) {
                least = distance;
                nearest = side;
            }
        }
        return arcOn(nearest, Simplices.nearestFraction(point, vertices[nearest], vertices[nearest + 1]));
    }

    @Override
    public double arcAtAngle(double radians) {
        double[] centroid = centroid();
        double[] direction = {Math.cos(radians), Math.sin(radians)};
        double[] ahead = Vectors.plusScaled(centroid, length(), direction);
        double farthest = 0;
        double arc = Double.NaN;
        for (int side = 0; side < sides; side++) {
            double before = PlaneGeometry.turn(centroid, ahead, vertices[side]);
            double after = PlaneGeometry.turn(centroid, ahead, vertices[side + 1]);
            if (before <= 0 && after > 0) {
                double fraction = before / (before - after);
                double[] hit = PlaneGeometry.between(vertices[side], vertices[side + 1], fraction);
                double reach = Vectors.dot(direction, Vectors.minus(hit, centroid));
                if (reach > farthest) {
                    farthest = reach;
                    arc = arcOn(side, fraction);
                }
            }
        }
        if (Double.isNaN(arc)) {
            throw new IllegalArgumentException("the ray from the polygon's centroid at " + Math.toDegrees(radians)
                    + " degrees misses it; give the place by arc length");
        }
        return arc;
    }

    @Override
    public double[] corners() {
        return Arrays.copyOf(arcs, sides);
    }

    @Override
    public Boundary boundary() {
        return Boundary.STRAIGHT;
    }

    private double arcOn(int side, double fraction) {
        return Arcs.wrap(arcs[side] + fraction * (arcs[side + 1] - arcs[side]), length());
    }

    private double[] centroid() {
        double[] origin = vertices[0];
        double[] moment = new double[2];
        double total = 0;
        for (int k = 1; k < sides; k++) {
            double weight = PlaneGeometry.turn(origin, vertices[k], vertices[k + 1]);
            Vectors.addScaled(moment, weight / 3, Vectors.minus(vertices[k], origin));
            Vectors.addScaled(moment, weight / 3, Vectors.minus(vertices[k + 1], origin));
            total += weight;
        }
        return Vectors.plusScaled(origin, 1 / total, moment);
    }
}
