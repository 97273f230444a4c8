package org.calderon.model.cem;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.calderon.api.io.MeshFile;
import org.calderon.api.model.Discretization;
import org.calderon.api.model.Setup;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Bisection;
import org.calderon.mesh.Boundary;
import org.calderon.mesh.Box;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Faces;
import org.calderon.mesh.Mesh;

/** The model needs electrodes with an area, so one that is a node gets the faces round it, once those are small. */
final class PointElectrodes {
    /** The size of those faces, as a share of the body's diameter and of the distance between two electrodes. */
    private static final double OF_BODY = 0.005;

    private static final double OF_SPACING = 0.1;

    /** Meshes with point electrodes are often too coarse to solve on. */
    private static final int FEWEST_CELLS = 2000;

    private PointElectrodes() {}

    /** The mesh is that of the file, in metres. */
    static MeshedBody widened(Mesh given, MeshFile file, Setup setup) {
        int[] tags = file.electrodeTags().clone();
        int highest = IntStream.of(given.facetTags()).max().orElse(0);
        Map<Integer, Integer> tagOfNode = new HashMap<>();
        for (int l = 0; l < tags.length; l++) {
            OptionalInt node = file.pointNode(l);
            if (node.isPresent()) {
                tags[l] = highest + 1 + l;
                tagOfNode.put(node.getAsInt(), tags[l]);
            }
        }
        Mesh mesh = refined(given, tagOfNode.keySet());
        Faces faces = Faces.of(mesh);
        IntStream.Builder facets = IntStream.builder();
        IntStream.Builder facetTags = IntStream.builder();
        for (int face = 0; face < faces.count(); face++) {
            int tag = faces.tag(face);
            for (int corner = 0; corner < mesh.dimension() && faces.right(face) < 0; corner++) {
                tag = tagOfNode.getOrDefault(faces.node(face, corner), tag);
            }
            for (int corner = 0; corner < mesh.dimension() && tag != 0; corner++) {
                facets.add(faces.node(face, corner));
            }
            if (tag != 0) {
                facetTags.add(tag);
            }
        }
        Mesh tagged = new Mesh(
                mesh.dimension(),
                mesh.coordinates(),
                mesh.cells(),
                facets.build().toArray(),
                facetTags.build().toArray());
        for (int l = 0; l < tags.length; l++) {
            if (IntStream.of(tagged.facetTags()).noneMatch(Integer.valueOf(tags[l])::equals)) {
                throw setup.settings("mesh")
                        .error(
                                "file",
                                "has electrode " + (l + 1) + " inside the body, or on another electrode",
                                "Put it on the boundary");
            }
        }
        setup.note(
                "Refined the mesh, and gave its " + tagOfNode.size() + " point electrodes the small faces round them");
        return new MeshedBody(Discretization.of(tagged), tags, 1, Optional::empty);
    }

    private static Mesh refined(Mesh mesh, Set<Integer> nodes) {
        double spacing = nodes.stream()
                .flatMapToDouble(a ->
                        nodes.stream().mapToDouble(b -> Vectors.norm(Vectors.minus(mesh.point(a), mesh.point(b)))))
                .filter(distance -> distance > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double size = Math.min(OF_BODY * Box.of(mesh).diameter(), OF_SPACING * spacing);
        Bisection bisection = Bisection.of(mesh, Boundary.STRAIGHT);
        while (bisection.mesh().cellCount() < FEWEST_CELLS) {
            bisection = bisection.refineAll().fine();
        }
        while (true) {
            Mesh now = bisection.mesh();
            int[] large = IntStream.range(0, now.cellCount())
                    .filter(cell -> IntStream.rangeClosed(0, now.dimension())
                            .anyMatch(k -> nodes.contains(now.cellNode(cell, k))))
                    .filter(cell -> CellGeometry.diameter(now, cell) > size)
                    .toArray();
            if (large.length == 0) {
                return now;
            }
            bisection = bisection.refine(large).fine();
        }
    }
}
