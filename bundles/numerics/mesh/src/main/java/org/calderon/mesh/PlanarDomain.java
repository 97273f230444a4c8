package org.calderon.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calderon.linalg.Vectors;

/**
 * A polygon to be meshed, with the points that must become nodes and the lines that must become edges. Points closer
 * than 10⁻⁸ of the polygon's diameter count as one. A tag of 0 means untagged.
 */
public final class PlanarDomain {
    /** A straight line. On the rim, the domain lies to its left. */
    record Line(double[] from, double[] to, int tag, boolean rim) {}

    private final List<Line> lines = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();
    private final Box box;

    /**
     * Starts from a simple polygon.
     *
     * @param xy x and y of each vertex, in either direction
     * @param sideTags for each vertex, the tag of the side from it to the next
     */
    public PlanarDomain(double[] xy, int[] sideTags) {
        addRing(xy, sideTags, true);
        box = Box.around(xy, 2);
    }

    /** Cuts out a polygon, given like the outer one, which must lie inside that and clear of other holes. */
    public PlanarDomain hole(double[] xy, int[] sideTags) {
        addRing(xy, sideTags, false);
        return this;
    }

    /** Asks for a node at exactly this point, inside or on the rim. */
    public PlanarDomain point(double x, double y) {
        points.add(vertices(new double[] {x, y})[0]);
        return this;
    }

    /** Asks for edges along a chain of points. Lines may cross or overlap; what lies outside the domain is left out. */
    public PlanarDomain line(double[] xy, int tag) {
        double[][] chain = vertices(xy);
        for (int k = 1; k < chain.length; k++) {
            add(chain[k - 1], chain[k], tag, false);
        }
        return this;
    }

    List<Line> lines() {
        return lines;
    }

    List<double[]> points() {
        return points;
    }

    Box box() {
        return box;
    }

    private void addRing(double[] xy, int[] sideTags, boolean outer) {
        if (xy.length != 2 * sideTags.length) {
            throw new IllegalArgumentException("a polygon needs an x, a y and a tag for each vertex");
        }
        boolean forwards = new Polygon(xy).givenCounterClockwise() == outer;
        double[][] ring = vertices(xy);
        for (int k = 0; k < ring.length; k++) {
            double[] next = ring[(k + 1) % ring.length];
            add(forwards ? ring[k] : next, forwards ? next : ring[k], sideTags[k], true);
        }
    }

    private void add(double[] from, double[] to, int tag, boolean rim) {
        if (tag < 0) {
            throw new IllegalArgumentException("a tag is positive, or 0 for none, not " + tag);
        }
        if (PlaneGeometry.distance(from, to) > 0) {
            lines.add(new Line(from, to, tag, rim));
        }
    }

    private static double[][] vertices(double[] xy) {
        if (xy.length % 2 != 0 || !Vectors.allFinite(xy)) {
            throw new IllegalArgumentException("each point needs a finite x and y");
        }
        double[][] vertices = new double[xy.length / 2][];
        Arrays.setAll(vertices, k -> new double[] {xy[2 * k], xy[2 * k + 1]});
        return vertices;
    }
}
