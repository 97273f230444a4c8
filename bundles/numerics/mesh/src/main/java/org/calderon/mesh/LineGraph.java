package org.calderon.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;

/** A domain's points and lines as nodes and segments that meet only at their ends. */
final class LineGraph {
    /** A straight piece between two nodes. On the rim, the domain lies to its left. */
    record Segment(int from, int to, int tag, boolean rim) {}

    private final List<double[]> nodes = new ArrayList<>();
    private final List<Segment> segments = new ArrayList<>();
    private final int[] requiredNodes;
    private final double tolerance;

    LineGraph(PlanarDomain domain) {
        tolerance = 1e-8 * domain.box().diameter();
        requiredNodes = domain.points().stream().mapToInt(this::nodeAt).toArray();
        List<PlanarDomain.Line> lines = domain.lines();
        for (PlanarDomain.Line line : lines) {
            nodeAt(line.from());
            nodeAt(line.to());
        }
        for (int i = 0; i < lines.size(); i++) {
            for (int j = 0; j < i; j++) {
                addCrossing(lines.get(i), lines.get(j));
            }
        }
        EdgeMap known = new EdgeMap();
        for (PlanarDomain.Line line : lines) {
            int[] chain = nodesOn(line);
            for (int k = 1; k < chain.length; k++) {
                int index = known.get(chain[k - 1], chain[k]);
                if (index < 0) {
                    known.put(chain[k - 1], chain[k], segments.size());
                    segments.add(new Segment(chain[k - 1], chain[k], line.tag(), line.rim()));
                } else {
                    Segment earlier = segments.get(index);
                    Segment shape = line.rim() ? new Segment(chain[k - 1], chain[k], 0, true) : earlier;
                    int tag = line.tag() > 0 ? line.tag() : earlier.tag();
                    segments.set(index, new Segment(shape.from(), shape.to(), tag, shape.rim()));
                }
            }
        }
    }

    List<double[]> nodes() {
        return nodes;
    }

    List<Segment> segments() {
        return segments;
    }

    /** The nodes at the points that the domain asked for. */
    int[] requiredNodes() {
        return requiredNodes;
    }

    /** The segments that end at a node. */
    int[] segmentsAt(int node) {
        return IntStream.range(0, segments.size())
                .filter(k -> segments.get(k).from() == node || segments.get(k).to() == node)
                .toArray();
    }

    /** Whether two segments leave one node at less than 60°: no refinement gives good triangles in such a wedge. */
    boolean formWedge(int first, int second) {
        Segment s = segments.get(first);
        Segment t = segments.get(second);
        int apex = s.from() == t.from() || s.from() == t.to() ? s.from() : s.to();
        if (first == second || (apex != t.from() && apex != t.to())) {
            return false;
        }
        double[] u = Vectors.minus(nodes.get(s.from() + s.to() - apex), nodes.get(apex));
        double[] v = Vectors.minus(nodes.get(t.from() + t.to() - apex), nodes.get(apex));
        return Vectors.dot(u, v) > 0.5 * Vectors.norm(u) * Vectors.norm(v);
    }

    private void addCrossing(PlanarDomain.Line first, PlanarDomain.Line second) {
        double[] crossing = PlaneGeometry.crossing(first.from(), first.to(), second.from(), second.to(), tolerance);
        if (crossing != null) {
            if (first.rim() && second.rim()) {
                throw new IllegalArgumentException("a hole crosses another rim at " + Arrays.toString(crossing));
            }
            nodeAt(crossing);
        }
    }

    private int nodeAt(double[] point) {
        for (int node = 0; node < nodes.size(); node++) {
            if (PlaneGeometry.distance(nodes.get(node), point) <= tolerance) {
                return node;
            }
        }
        nodes.add(point);
        return nodes.size() - 1;
    }

    private int[] nodesOn(PlanarDomain.Line line) {
        List<Integer> chain = new ArrayList<>();
        for (int node = 0; node < nodes.size(); node++) {
            if (Simplices.distanceToSegment(nodes.get(node), line.from(), line.to()) <= tolerance) {
                chain.add(node);
            }
        }
        chain.sort(Comparator.comparingDouble(node -> PlaneGeometry.distance(nodes.get(node), line.from())));
        return chain.stream().mapToInt(Integer::intValue).toArray();
    }
}
