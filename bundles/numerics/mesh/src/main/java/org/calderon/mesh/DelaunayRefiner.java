package org.calderon.mesh;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Adds the circumcentres of triangles that are too large or too thin, and splits a segment instead where the centre
 * comes too near it. After Shewchuk, "Delaunay refinement algorithms for triangular mesh generation".
 */
final class DelaunayRefiner {
    /** With circumradii up to this share of the wanted size, the mean edge has about that size. */
    private static final double RADIUS_PER_SIZE = 0.72;

    /** The circumradius over the shortest edge of a triangle whose least angle is 26°. */
    private static final double RADIUS_PER_EDGE = 0.5 / StrictMath.sin(Math.toRadians(26));

    private final Triangulation mesh;
    private final LineGraph graph;
    private final SizeFunction size;
    private final Boundary boundary;

    /** Edges this short are not split and prompt no splitting, so refinement ends on any input. */
    private final double shortestEdge;

    DelaunayRefiner(Triangulation mesh, LineGraph graph, SizeFunction size, Boundary boundary, double shortestEdge) {
        this.mesh = mesh;
        this.graph = graph;
        this.size = size;
        this.boundary = boundary;
        this.shortestEdge = shortestEdge;
    }

    void refine() {
        BitSet waiting = mesh.changed();
        while (!waiting.isEmpty()) {
            for (int triangle = waiting.nextSetBit(0); triangle >= 0; triangle = waiting.nextSetBit(triangle + 1)) {
                waiting.clear(triangle);
                double[] centre = centreIfBad(triangle);
                if (centre != null && insert(triangle, centre)) {
                    waiting.set(triangle);
                }
            }
        }
    }

    private double @Nullable [] centreIfBad(int triangle) {
        int shortest = 3 * triangle;
        for (int edge = shortest + 1; edge < 3 * triangle + 3; edge++) {
            shortest = length(edge) < length(shortest) ? edge : shortest;
        }
        double[] a = mesh.start(shortest);
        double[] b = mesh.start(Triangulation.next(shortest));
        double[] c = mesh.start(Triangulation.previous(shortest));
        double[] centre = PlaneGeometry.circumcentre(a, b, c);
        double radius = PlaneGeometry.distance(centre, a);
        boolean thin = radius > RADIUS_PER_EDGE * length(shortest) && length(shortest) > shortestEdge;
        boolean bad = (thin && !spansWedge(shortest))
                || radius > RADIUS_PER_SIZE * size.at((a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3);
        return bad ? centre : null;
    }

    private boolean spansWedge(int edge) {
        int from = mesh.origin(edge);
        int to = mesh.origin(Triangulation.next(edge));
        if (mesh.home(from) == Triangulation.FREE || mesh.home(to) == Triangulation.FREE) {
            return false;
        }
        for (int first : segmentsAt(from)) {
            for (int second : segmentsAt(to)) {
                if (first != mesh.segment(edge) && second != mesh.segment(edge) && graph.formWedge(first, second)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int[] segmentsAt(int node) {
        return mesh.home(node) == Triangulation.FIXED ? graph.segmentsAt(node) : new int[] {mesh.home(node)};
    }

    /** Searches the triangles whose circles hold the centre, and says whether a node was added. */
    private boolean insert(int triangle, double[] centre) {
        IntList cavity = new IntList(triangle);
        int nearestEdge = -1;
        int blocking = -1;
        for (int k = 0; k < cavity.size(); k++) {
            int nearest = 3 * cavity.get(k);
            for (int edge = nearest; edge < 3 * cavity.get(k) + 3; edge++) {
                nearest = height(edge, centre) < height(nearest, centre) ? edge : nearest;
                int twin = mesh.twin(edge);
                if (mesh.segment(edge) != Triangulation.FREE) {
                    if (encroaches(centre, edge)) {
                        return split(edge);
                    }
                    blocking = height(edge, centre) <= 0 ? edge : blocking;
                } else if (!cavity.contains(twin / 3) && mesh.inCircle(twin, centre)) {
                    cavity.add(twin / 3);
                }
            }
            nearestEdge = height(nearest, centre) > -1e-9 ? nearest : nearestEdge;
        }
        if (nearestEdge < 0) {
            return blocking >= 0 && split(blocking);
        }
        if (height(nearestEdge, centre) > 1e-9) {
            mesh.splitTriangle(nearestEdge / 3, centre);
        } else if (mesh.segment(nearestEdge) == Triangulation.FREE) {
            mesh.splitEdge(nearestEdge, centre);
        } else {
            return split(nearestEdge);
        }
        return true;
    }

    private boolean split(int edge) {
        double length = length(edge);
        if (length <= shortestEdge) {
            return false;
        }
        int next = Triangulation.next(edge);
        boolean fromCorner = mesh.home(mesh.origin(edge)) == Triangulation.FIXED;
        boolean toCorner = mesh.home(mesh.origin(next)) == Triangulation.FIXED;
        // Cuts at a power of two from a corner match on all its segments, which then stop splitting each other.
        double shell = Math.scalb(1.0, Math.getExponent(length / 1.5)) / length;
        double fraction = fromCorner == toCorner ? 0.5 : fromCorner ? shell : 1 - shell;
        double[] point = PlaneGeometry.between(mesh.start(edge), mesh.start(next), fraction);
        if (mesh.twin(edge) < 0) {
            boundary.project(point);
        }
        mesh.splitEdge(edge, point);
        return true;
    }

    /** Whether a point lies in the circle that has the edge as its diameter. */
    private boolean encroaches(double[] point, int edge) {
        double[] a = mesh.start(edge);
        double[] b = mesh.start(Triangulation.next(edge));
        return (a[0] - point[0]) * (b[0] - point[0]) + (a[1] - point[1]) * (b[1] - point[1]) < 0;
    }

    /** How far a point lies to the left of an edge, in lengths of that edge. */
    private double height(int edge, double[] point) {
        double length = length(edge);
        return PlaneGeometry.turn(mesh.start(edge), mesh.start(Triangulation.next(edge)), point) / (length * length);
    }

    private double length(int edge) {
        return PlaneGeometry.distance(mesh.start(edge), mesh.start(Triangulation.next(edge)));
    }
}
