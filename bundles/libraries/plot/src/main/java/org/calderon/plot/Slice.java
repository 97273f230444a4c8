package org.calderon.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.calderon.mesh.Box;
import org.calderon.mesh.Mesh;

/** The triangles in which a plane, normal to one axis, cuts a mesh of tetrahedra. */
public final class Slice {
    /** A node of the slice, which lies at {@code share} of the way along an edge of the body. */
    private record Crossing(int below, int above, double share) {}

    private final List<Crossing> crossings = new ArrayList<>();
    private final Map<Long, Integer> nodeOfEdge = new HashMap<>();
    private final Mesh body;
    private final int normal;
    private final double level;
    private final Mesh mesh;

    /** Cuts {@code body} where its coordinate {@code normal} equals {@code level}, or at its end if that is beyond. */
    public Slice(Mesh body, int normal, double level) {
        if (body.dimension() != 3) {
            throw new IllegalArgumentException("only a mesh of tetrahedra can be sliced");
        }
        this.body = body;
        this.normal = normal;
        // A tiny step inwards keeps the plane off the layers of nodes in a regular mesh, and off its outer faces.
        Box box = Box.of(body);
        double inside = Math.max(box.min()[normal], Math.min(box.max()[normal], level));
        this.level = inside + Math.copySign(1e-7 * box.extent(normal), box.center(normal) - inside);

        IntStream.Builder triangles = IntStream.builder();
        for (int cell = 0; cell < body.cellCount(); cell++) {
            int[] cut = cut(body.cells(), 4 * cell, 4);
            // Of four crossings, the middle two are opposite corners, so these triangles tile the quadrilateral.
            for (int k = 0; k + 2 < cut.length; k++) {
                triangles.add(cut[k]).add(cut[k + 1]).add(cut[k + 2]);
            }
        }
        IntStream.Builder facets = IntStream.builder();
        IntStream.Builder tags = IntStream.builder();
        for (int facet = 0; facet < body.facetCount(); facet++) {
            int[] cut = cut(body.facets(), 3 * facet, 3);
            if (cut.length > 0) {
                facets.add(cut[0]).add(cut[1]);
                tags.add(body.facetTags()[facet]);
            }
        }
        double[] coordinates = new double[2 * crossings.size()];
        for (int i = 0; i < coordinates.length; i++) {
            Crossing crossing = crossings.get(i / 2);
            double from = body.coordinate(crossing.below(), axis(i % 2));
            coordinates[i] = from + crossing.share() * (body.coordinate(crossing.above(), axis(i % 2)) - from);
        }
        mesh = new Mesh(
                2,
                coordinates,
                triangles.build().toArray(),
                facets.build().toArray(),
                tags.build().toArray());
    }

    /** The cut, whose facets are the traces of the body's tagged facets. It has no cells if the plane meets none. */
    public Mesh mesh() {
        return mesh;
    }

    /** The body's axis that is the slice's axis 0 or 1. The two keep their order. */
    public int axis(int inPlane) {
        return inPlane < normal ? inPlane : inPlane + 1;
    }

    /** Restricts a piecewise linear field from the nodes of the body to those of the slice. */
    public double[] values(double[] field) {
        return crossings.stream()
                .mapToDouble(c -> field[c.below()] + c.share() * (field[c.above()] - field[c.below()]))
                .toArray();
    }

    /** The slice's nodes on the edges of one simplex. */
    private int[] cut(int[] simplices, int start, int corners) {
        int[] nodes = new int[4];
        int count = 0;
        for (int i = start; i < start + corners; i++) {
            for (int j = start; j < start + corners; j++) {
                if (height(simplices[i]) < 0 && height(simplices[j]) >= 0) {
                    nodes[count++] = crossing(simplices[i], simplices[j]);
                }
            }
        }
        return Arrays.copyOf(nodes, count);
    }

    private int crossing(int below, int above) {
        return nodeOfEdge.computeIfAbsent((long) below * body.nodeCount() + above, edge -> {
            crossings.add(new Crossing(below, above, height(below) / (height(below) - height(above))));
            return crossings.size() - 1;
        });
    }

    private double height(int node) {
        return body.coordinate(node, normal) - level;
    }
}
