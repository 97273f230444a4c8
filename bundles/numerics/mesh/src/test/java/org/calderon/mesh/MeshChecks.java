package org.calderon.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;

/** Measures of a mesh, worked out from its arrays alone. */
final class MeshChecks {
    private MeshChecks() {}

    /** The least angle between two edges of a cell, in degrees. */
    static double leastAngle(Mesh mesh) {
        double cosine = -1;
        int corners = mesh.dimension() + 1;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int k = 0; k < corners; k++) {
                double[] apex = mesh.point(mesh.cellNode(cell, k));
                for (int i = 1; i < corners; i++) {
                    for (int j = 1; j < i; j++) {
                        double[] u = Vectors.minus(mesh.point(mesh.cellNode(cell, (k + i) % corners)), apex);
                        double[] v = Vectors.minus(mesh.point(mesh.cellNode(cell, (k + j) % corners)), apex);
                        cosine = Math.max(cosine, Vectors.dot(u, v) / Vectors.norm(u) / Vectors.norm(v));
                    }
                }
            }
        }
        return Math.toDegrees(Math.acos(cosine));
    }

    static double[] signedVolumes(Mesh mesh) {
        int d = mesh.dimension();
        return Vectors.of(
                mesh.cellCount(),
                cell -> Simplices.determinant(mesh.coordinates(), d, mesh.cells(), cell * (d + 1)) / (d == 2 ? 2 : 6));
    }

    /** The measure of the faces with one cell only. A hanging node adds to it. */
    static double surface(Mesh mesh) {
        Faces faces = Faces.of(mesh);
        return IntStream.range(0, faces.count())
                .filter(face -> faces.right(face) < 0)
                .mapToDouble(faces::measure)
                .sum();
    }

    static double taggedMeasure(Mesh mesh, int tag) {
        return IntStream.range(0, mesh.facetCount())
                .filter(facet -> mesh.facetTags()[facet] == tag)
                .mapToDouble(mesh::facetMeasure)
                .sum();
    }

    static double distanceToNode(Mesh mesh, double... point) {
        return Vectors.min(Vectors.of(mesh.nodeCount(), node -> Vectors.norm(Vectors.minus(mesh.point(node), point))));
    }

    /** Checks that positively oriented cells fill a body of this volume and surface, with no hanging node. */
    static void assertFills(Mesh mesh, double volume, double surface) {
        assertThat(Vectors.min(signedVolumes(mesh))).isPositive();
        assertThat(Vectors.sum(signedVolumes(mesh))).isCloseTo(volume, withinPercentage(1e-7));
        assertThat(surface(mesh)).isCloseTo(surface, withinPercentage(1e-7));
    }

    /** Equally spaced arcs, tagged from 1, that cover a share of the outline. */
    static List<Arc> electrodes(Outline outline, int count, double start, double cover) {
        double pitch = outline.length() / count;
        return IntStream.range(0, count)
                .mapToObj(k -> new Arc(start + k * pitch, cover * pitch, k + 1))
                .toList();
    }
}
