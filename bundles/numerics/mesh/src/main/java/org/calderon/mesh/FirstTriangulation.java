package org.calderon.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tinfour.common.IConstraint;
import org.tinfour.common.IQuadEdge;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/** Divides a domain's segments and has Tinfour find the constrained Delaunay triangulation of their nodes. */
final class FirstTriangulation {
    private final Triangulation result = new Triangulation();
    private final LineGraph graph;

    /** The two nodes of each piece of a segment. */
    private final IntList pieces = new IntList();

    private final EdgeMap segmentOfPiece = new EdgeMap();

    private FirstTriangulation(LineGraph graph) {
        this.graph = graph;
    }

    /** Triangulates the domain. The graph's nodes keep their numbers. */
    static Triangulation of(LineGraph graph, SizeFunction size, Boundary boundary) {
        FirstTriangulation first = new FirstTriangulation(graph);
        graph.nodes().forEach(point -> first.result.addNode(point, Triangulation.FIXED));
        for (int segment = 0; segment < graph.segments().size(); segment++) {
            first.divide(segment, size, boundary);
        }
        first.keepInside(first.delaunay());
        return first.result;
    }

    private void divide(int index, SizeFunction size, Boundary boundary) {
        LineGraph.Segment segment = graph.segments().get(index);
        double[] from = result.point(segment.from());
        double[] to = result.point(segment.to());
        double length = PlaneGeometry.distance(from, to);
        double[] cuts = CurveDivision.cuts(length, place -> {
            double[] point = PlaneGeometry.between(from, to, place / length);
            return size.at(point[0], point[1]);
        });
        int previous = segment.from();
        for (int k = 0; k <= cuts.length; k++) {
            int node = segment.to();
            if (k < cuts.length) {
                double[] point = PlaneGeometry.between(from, to, cuts[k] / length);
                if (segment.rim()) {
                    boundary.project(point);
                }
                node = result.addNode(point, index);
            }
            pieces.add(previous);
            pieces.add(node);
            segmentOfPiece.put(previous, node, index);
            previous = node;
        }
    }

    /** The corners of every triangle, counter-clockwise, in a frame whose own corners are numbered after the nodes. */
    private int[] delaunay() {
        Box box = Box.around(
                graph.nodes().stream().flatMapToDouble(Arrays::stream).toArray(), 2);
        double scale = 1 / box.diameter();
        List<Vertex> vertices = new ArrayList<>();
        for (int node = 0; node < result.nodeCount(); node++) {
            double[] point = result.point(node);
            vertices.add(new Vertex((point[0] - box.center(0)) * scale, (point[1] - box.center(1)) * scale, 0, node));
        }
        // Tinfour merges vertices within 1e-5 of the spacing given here. The frame keeps straight runs off the hull.
        IncrementalTin tin = new IncrementalTin(1e-4);
        for (int k = 0; k < 4; k++) {
            tin.add(new Vertex(k % 2 == 0 ? -2 : 2, k < 2 ? -2 : 2, 0, vertices.size() + k));
        }
        vertices.forEach(tin::add);
        EdgeMap present = new EdgeMap();
        for (IQuadEdge edge : tin.edges()) {
            if (edge.getA() != null && edge.getB() != null) {
                present.put(edge.getA().getIndex(), edge.getB().getIndex(), 0);
            }
        }
        List<IConstraint> missing = new ArrayList<>();
        for (int k = 0; k < pieces.size(); k += 2) {
            if (present.get(pieces.get(k), pieces.get(k + 1)) < 0) {
                missing.add(new LinearConstraint(vertices.get(pieces.get(k)), vertices.get(pieces.get(k + 1))));
            }
        }
        if (!missing.isEmpty()) {
            tin.addConstraints(missing, false);
        }
        IntList corners = new IntList();
        for (SimpleTriangle triangle : tin.triangles()) {
            corners.add(triangle.getVertexA().getIndex());
            corners.add(triangle.getVertexB().getIndex());
            corners.add(triangle.getVertexC().getIndex());
        }
        return corners.toArray();
    }

    /** Floods the triangles from the left side of the rim. */
    private void keepInside(int[] corners) {
        Faces faces = Faces.of(new Mesh(2, new double[2 * (result.nodeCount() + 4)], corners, new int[0], new int[0]));
        IntList waiting = new IntList();
        for (int k = 0; k < pieces.size(); k += 2) {
            int from = pieces.get(k);
            int face = faces.find(from, pieces.get(k + 1));
            if (face < 0) {
                throw unmeshable(from, "lines run too close together");
            }
            if (isRim(segmentOfPiece.get(from, pieces.get(k + 1)))) {
                int edge = 3 * faces.left(face);
                while (corners[edge] != from) {
                    edge++;
                }
                waiting.add(corners[Triangulation.next(edge)] == pieces.get(k + 1) ? edge / 3 : faces.right(face));
            }
        }
        BitSet inside = new BitSet();
        while (waiting.size() > 0) {
            int triangle = waiting.removeLast();
            if (triangle < 0) {
                throw unmeshable(0, "a hole lies outside the polygon");
            }
            for (int corner = 0; corner < 3 && !inside.get(triangle); corner++) {
                int face = faces.faceOf(triangle, corner);
                if (!isRim(segmentOfPiece.get(faces.node(face, 0), faces.node(face, 1)))) {
                    waiting.add(faces.left(face) + faces.right(face) - triangle);
                }
            }
            inside.set(triangle);
        }
        result.fill(
                inside.stream()
                        .flatMap(triangle -> Arrays.stream(corners, 3 * triangle, 3 * triangle + 3))
                        .toArray(),
                segmentOfPiece);
    }

    private boolean isRim(int segment) {
        return segment >= 0 && graph.segments().get(segment).rim();
    }

    private IllegalArgumentException unmeshable(int node, String reason) {
        return new IllegalArgumentException(
                "the domain at " + Arrays.toString(result.point(node)) + " cannot be meshed: " + reason);
    }
}
