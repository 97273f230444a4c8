package org.calderon.mesh;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Puts the tags of arcs on a planar mesh. */
public final class Arcs {
    private Arcs() {}

    /**
     * The same nodes and cells with new tags: a boundary edge takes the tag of the arc that holds its midpoint. So an
     * arc is met exactly only if the mesh has nodes at its ends. Edges round a hole stay untagged.
     *
     * @throws IllegalArgumentException if arcs overlap, or one holds no edge
     */
    public static Mesh tag(Mesh mesh, Outline outline, List<Arc> arcs) {
        if (mesh.dimension() != 2) {
            throw new IllegalArgumentException("arcs lie on planar meshes only");
        }
        Faces faces = Faces.of(mesh);
        IntStream.Builder edges = IntStream.builder();
        for (int face = 0; face < faces.count(); face++) {
            if (faces.right(face) < 0) {
                edges.add(faces.node(face, 0)).add(faces.node(face, 1));
            }
        }
        return tagEdges(mesh, edges.build().toArray(), outline, arcs);
    }

    /** As {@link #tag}, given the two nodes of each boundary edge. */
    static Mesh tagEdges(Mesh mesh, int[] edges, Outline outline, List<Arc> arcs) {
        requireDisjoint(outline, arcs);
        double[] places = new double[edges.length / 2];
        for (int edge = 0; edge < places.length; edge++) {
            double[] from = mesh.point(edges[2 * edge]);
            double[] to = mesh.point(edges[2 * edge + 1]);
            double[] middle = PlaneGeometry.between(from, to, 0.5);
            double place = outline.arcNearest(middle);
            boolean onOutline =
                    PlaneGeometry.distance(middle, outline.pointAt(place)) <= PlaneGeometry.distance(from, to) / 2;
            places[edge] = onOutline ? place : Double.NaN;
        }
        IntStream.Builder facets = IntStream.builder();
        IntStream.Builder tags = IntStream.builder();
        for (Arc arc : arcs) {
            boolean found = false;
            for (int edge = 0; edge < places.length; edge++) {
                if (wrap(places[edge] - arc.start(), outline.length()) < arc.length()) {
                    facets.add(edges[2 * edge]).add(edges[2 * edge + 1]);
                    tags.add(arc.tag());
                    places[edge] = Double.NaN;
                    found = true;
                }
            }
            if (!found) {
                throw new IllegalArgumentException(
                        "no boundary edge lies on arc " + arc.tag() + "; use a finer mesh or a longer arc");
            }
        }
        return new Mesh(
                2,
                mesh.coordinates(),
                mesh.cells(),
                facets.build().toArray(),
                tags.build().toArray());
    }

    /** Arcs may touch, but not overlap. */
    static void requireDisjoint(Outline outline, List<Arc> arcs) {
        double length = outline.length();
        List<Arc> sorted = arcs.stream()
                .sorted(Comparator.comparingDouble(arc -> wrap(arc.start(), length)))
                .toList();
        for (int k = 0; k < sorted.size(); k++) {
            Arc arc = sorted.get(k);
            Arc next = sorted.get((k + 1) % sorted.size());
            double room =
                    wrap(next.start(), length) - wrap(arc.start(), length) + (k + 1 == sorted.size() ? length : 0);
            if (arc.length() > room + 1e-10 * length) {
                throw new IllegalArgumentException(
                        "arcs " + arc.tag() + " and " + next.tag() + " overlap; shorten them or move them apart");
            }
        }
    }

    /** Brings an arc length into [0, length). */
    static double wrap(double arc, double length) {
        double wrapped = arc % length + (arc % length < 0 ? length : 0);
        return wrapped >= length ? 0 : wrapped;
    }
}
