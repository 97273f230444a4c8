package org.calderon.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A constrained Delaunay triangulation that takes new nodes. Triangle t has the directed edges 3t, 3t + 1 and 3t + 2,
 * counter-clockwise. An edge that lies on a segment is never flipped.
 */
final class Triangulation {
    /** The home of a node that may move, and the segment of an edge that lies on none. */
    static final int FREE = -1;

    /** The home of a node of the line graph. Other nodes have the number of the segment that they lie on. */
    static final int FIXED = -2;

    private final List<double[]> points = new ArrayList<>();
    private final IntList homes = new IntList();
    private final IntList origins = new IntList();
    private final IntList twins = new IntList();
    private final IntList segments = new IntList();
    private final IntList suspects = new IntList();
    private final BitSet changed = new BitSet();

    static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    static int previous(int edge) {
        return edge % 3 == 0 ? edge + 2 : edge - 1;
    }

    int nodeCount() {
        return points.size();
    }

    int edgeCount() {
        return origins.size();
    }

    /** The node's own coordinates, not a copy. */
    double[] point(int node) {
        return points.get(node);
    }

    int home(int node) {
        return homes.get(node);
    }

    int origin(int edge) {
        return origins.get(edge);
    }

    double[] start(int edge) {
        return points.get(origins.get(edge));
    }

    /** The same edge in the neighbouring triangle, or -1. */
    int twin(int edge) {
        return twins.get(edge);
    }

    int segment(int edge) {
        return segments.get(edge);
    }

    /** The triangles made or changed since their bits were last cleared. */
    BitSet changed() {
        return changed;
    }

    int addNode(double[] point, int home) {
        PlanarMesher.requireRoom(points.size());
        points.add(point);
        homes.add(home);
        return points.size() - 1;
    }

    /** Sets the first triangles. */
    void fill(int[] corners, EdgeMap segmentOfEdge) {
        EdgeMap seen = new EdgeMap();
        for (int edge = 0; edge < corners.length; edge++) {
            int to = corners[next(edge)];
            origins.add(corners[edge]);
            twins.add(-1);
            segments.add(segmentOfEdge.get(corners[edge], to));
            link(edge, seen.get(corners[edge], to));
            seen.put(corners[edge], to, edge);
        }
        changed.set(0, corners.length / 3);
        restoreDelaunay();
    }

    /** Adds a free node inside a triangle. */
    void splitTriangle(int triangle, double[] point) {
        int node = addNode(point, FREE);
        int first = 3 * triangle;
        int second = fanTriangle(first + 1, node);
        int third = fanTriangle(first + 2, node);
        turnTowards(first, node);
        link(first + 1, second + 2);
        link(second + 1, third + 2);
        link(third + 1, first + 2);
        flipSuspects();
    }

    /** Adds a node on an edge. */
    void splitEdge(int edge, double[] point) {
        int segment = segment(edge);
        int twin = twin(edge);
        int node = addNode(point, segment);
        int[] halves = splitSide(edge, node, segment);
        if (twin >= 0) {
            int[] opposite = splitSide(twin, node, segment);
            link(halves[0], opposite[1]);
            link(halves[1], opposite[0]);
        }
        flipSuspects();
    }

    /** Flips edges until all are locally Delaunay, as is needed after nodes have moved. */
    void restoreDelaunay() {
        for (int edge = 0; edge < edgeCount(); edge++) {
            if (twin(edge) > edge) {
                suspects.add(edge);
                flipSuspects();
            }
        }
    }

    /** Whether a point lies inside the circle round an edge's triangle, by more than rounding can explain. */
    boolean inCircle(int edge, double[] point) {
        double determinant = 0;
        double magnitude = 0;
        for (int k = 0, e = edge; k < 3; k++, e = next(e)) {
            double[] a = start(e);
            double squared = (a[0] - point[0]) * (a[0] - point[0]) + (a[1] - point[1]) * (a[1] - point[1]);
            double term = squared * PlaneGeometry.turn(point, start(next(e)), start(previous(e)));
            determinant += term;
            magnitude += Math.abs(term);
        }
        return determinant > 1e-10 * magnitude;
    }

    /** Cuts the triangle of one directed edge in two, and returns the first and second half of that edge. */
    private int[] splitSide(int edge, int node, int segment) {
        int added = fanTriangle(next(edge), node);
        turnTowards(previous(edge), node);
        link(next(edge), added + 1);
        segments.set(edge, segment);
        segments.set(added + 2, segment);
        return new int[] {edge, added + 2};
    }

    /** Makes a new triangle of an edge and a node, and returns the edge's new number. */
    private int fanTriangle(int edge, int node) {
        int first = edgeCount();
        for (int k = 0; k < 3; k++) {
            origins.add(origin(k == 0 ? edge : next(edge)));
            twins.add(-1);
            segments.add(segment(edge));
        }
        link(first, twin(edge));
        turnTowards(first, node);
        return first;
    }

    /** Gives an edge's triangle a new opposite corner, leaving its other two edges free and unlinked. */
    private void turnTowards(int edge, int node) {
        origins.set(previous(edge), node);
        for (int other = next(edge); other != edge; other = next(other)) {
            twins.set(other, -1);
            segments.set(other, FREE);
        }
        suspects.add(edge);
        changed.set(edge / 3);
    }

    private void flipSuspects() {
        while (suspects.size() > 0) {
            int edge = suspects.removeLast();
            int twin = twin(edge);
            if (twin < 0 || segment(edge) != FREE) {
                continue;
            }
            double[] near = start(previous(edge));
            double[] far = start(previous(twin));
            if (inCircle(edge, far)
                    && PlaneGeometry.turn(near, start(edge), far) > 0
                    && PlaneGeometry.turn(far, start(twin), near) > 0) {
                flip(edge, twin);
            }
        }
    }

    private void flip(int edge, int twin) {
        int before = previous(edge);
        int twinBefore = previous(twin);
        origins.set(edge, origin(twinBefore));
        origins.set(twin, origin(before));
        link(edge, twin(twinBefore));
        link(twin, twin(before));
        segments.set(edge, segment(twinBefore));
        segments.set(twin, segment(before));
        link(before, twinBefore);
        segments.set(before, FREE);
        segments.set(twinBefore, FREE);
        suspects.add(edge);
        suspects.add(next(edge));
        suspects.add(twin);
        suspects.add(next(twin));
        changed.set(edge / 3);
        changed.set(twin / 3);
    }

    private void link(int edge, int twin) {
        twins.set(edge, twin);
        if (twin >= 0) {
            twins.set(twin, edge);
        }
    }
}
