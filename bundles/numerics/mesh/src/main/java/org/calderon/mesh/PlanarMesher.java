package org.calderon.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.calderon.linalg.Vectors;

/**
 * Makes graded meshes of counter-clockwise triangles. No angle is under 26°, except near lines of the domain that meet at
 * under 60°. The same input gives the same mesh.
 */
public final class PlanarMesher {

    /** The fewest edges round a curved outline. */
    private static final int LEAST_SIDES = 16;

    /** The sides of a polygon that has about a curved outline's area. */
    private static final int ROUGH_SIDES = 32;

    private PlanarMesher() {}

    /**
     * Meshes the inside of an outline, with a node at each end of each arc and the arcs' tags on their edges.
     *
     * @throws IllegalArgumentException if arcs overlap, or the mesh would be absurdly large
     */
    public static Mesh mesh(Outline outline, List<Arc> arcs, Grading grading) {
        Arcs.requireDisjoint(outline, arcs);
        requireRoom(estimateNodes(outline, arcs, grading));
        double[] ends = ends(arcs);
        SizeFunction size = grading.towards(pointsAt(outline, ends));
        double[] places = breaks(outline, ends);
        if (outline.corners().length == 0) {
            places = alongCurve(outline, places, size);
        }
        PlanarDomain domain = new PlanarDomain(pointsAt(outline, places), new int[places.length]);
        Mesh mesh = mesh(domain, size, outline.boundary());
        return arcs.isEmpty() ? mesh : Arcs.tag(mesh, outline, arcs);
    }

    /**
     * Meshes a polygon with its holes, points and lines. Edges on a tagged side or line become tagged facets.
     *
     * @throws IllegalArgumentException if a point or hole lies outside, or the mesh would be absurdly large
     */
    public static Mesh mesh(PlanarDomain domain, SizeFunction size) {
        requireRoom(NodeCount.of(domain, size));
        return mesh(domain, size, Boundary.STRAIGHT);
    }

    /** About how many nodes the mesh of an outline would have, at a small share of the cost of making it. */
    public static double estimateNodes(Outline outline, List<Arc> arcs, Grading grading) {
        double[] places = outline.corners().length > 0
                ? outline.corners()
                : Vectors.of(ROUGH_SIDES, k -> k * outline.length() / ROUGH_SIDES);
        return NodeCount.of(
                new PlanarDomain(pointsAt(outline, places), new int[places.length]),
                grading.towards(pointsAt(outline, ends(arcs))));
    }

    static void requireRoom(double nodes) {
        if (nodes > Mesh.MAX_NODES) {
            throw new IllegalArgumentException(
                    "the mesh would have more than " + Mesh.MAX_NODES + " nodes; ask for longer edges");
        }
    }

    private static Mesh mesh(PlanarDomain domain, SizeFunction wanted, Boundary boundary) {
        double shortestEdge = 1e-7 * domain.box().diameter();
        SizeFunction size = (x, y) -> {
            double length = wanted.at(x, y);
            if (!(length > 0)) {
                throw new IllegalArgumentException(
                        "the edge length at [" + x + ", " + y + "] must be positive, not " + length);
            }
            return Math.max(length, 2 * shortestEdge);
        };
        LineGraph graph = new LineGraph(domain);
        Triangulation triangulation = FirstTriangulation.of(graph, size, boundary);
        new DelaunayRefiner(triangulation, graph, size, boundary, shortestEdge).refine();
        Smoother.smooth(triangulation);
        return toMesh(triangulation, graph, domain.box());
    }

    /** The outline's corners and the arcs' ends in rising order, less the ends that all but meet an earlier break. */
    private static double[] breaks(Outline outline, double[] ends) {
        double length = outline.length();
        TreeSet<Double> breaks = new TreeSet<>();
        Arrays.stream(outline.corners()).forEach(breaks::add);
        for (double end : ends) {
            if (breaks.stream().noneMatch(known -> Math.abs(Math.IEEEremainder(end - known, length)) < 1e-8 * length)) {
                breaks.add(Arcs.wrap(end, length));
            }
        }
        return breaks.isEmpty()
                ? new double[] {0}
                : breaks.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double[] alongCurve(Outline outline, double[] breaks, SizeFunction size) {
        DoubleStream.Builder places = DoubleStream.builder();
        for (int k = 0; k < breaks.length; k++) {
            double from = breaks[k];
            double to = k + 1 < breaks.length ? breaks[k + 1] : breaks[0] + outline.length();
            places.add(from);
            double[] cuts = CurveDivision.cuts(to - from, place -> {
                double[] point = outline.pointAt(from + place);
                return Math.min(size.at(point[0], point[1]), outline.length() / LEAST_SIDES);
            });
            Arrays.stream(cuts).forEach(cut -> places.add(from + cut));
        }
        return places.build().toArray();
    }

    private static double[] ends(List<Arc> arcs) {
        return arcs.stream()
                .flatMapToDouble(arc -> DoubleStream.of(arc.start(), arc.start() + arc.length()))
                .toArray();
    }

    private static double[] pointsAt(Outline outline, double[] places) {
        return Arrays.stream(places)
                .flatMap(place -> Arrays.stream(outline.pointAt(place)))
                .toArray();
    }

    /** Numbers the cells along a Z-shaped curve, and nodes as cells first use them, to keep neighbours close in memory. */
    private static Mesh toMesh(Triangulation triangulation, LineGraph graph, Box box) {
        long[] order = new long[triangulation.edgeCount() / 3];
        for (int triangle = 0; triangle < order.length; triangle++) {
            double[] corner = triangulation.start(3 * triangle);
            order[triangle] = (PlaneGeometry.zOrder(corner[0], corner[1], box) << 24) | triangle;
        }
        Arrays.sort(order);
        int[] number = new int[triangulation.nodeCount()];
        Arrays.fill(number, -1);
        double[] coordinates = new double[2 * number.length];
        int[] cells = new int[3 * order.length];
        int nodes = 0;
        for (int k = 0; k < cells.length; k++) {
            int node = triangulation.origin(3 * (int) (order[k / 3] & 0xFFFFFF) + k % 3);
            if (number[node] < 0) {
                System.arraycopy(triangulation.point(node), 0, coordinates, 2 * nodes, 2);
                number[node] = nodes++;
            }
            cells[k] = number[node];
        }
        for (int node : graph.requiredNodes()) {
            if (number[node] < 0) {
                throw new IllegalArgumentException(
                        "the point " + Arrays.toString(triangulation.point(node)) + " lies outside the domain");
            }
        }
        IntList facets = new IntList();
        IntList tags = new IntList();
        for (int edge = 0; edge < cells.length; edge++) {
            int segment = triangulation.segment(edge);
            int tag = segment < 0 ? 0 : graph.segments().get(segment).tag();
            if (tag > 0 && triangulation.twin(edge) < edge) {
                facets.add(number[triangulation.origin(edge)]);
                facets.add(number[triangulation.origin(Triangulation.next(edge))]);
                tags.add(tag);
            }
        }
        return new Mesh(2, Arrays.copyOf(coordinates, 2 * nodes), cells, facets.toArray(), tags.toArray());
    }
}
