package org.calderon.plot;

import java.util.List;
import java.util.Optional;
import org.calderon.mesh.Box;
import org.calderon.mesh.Mesh;

/**
 * A piecewise linear field on triangles, to be drawn to scale with its second coordinate upwards.
 *
 * @param values one for each node
 * @param xLabel the name and unit of the first coordinate
 * @param showMesh whether the edges of the triangles are drawn
 * @param framing empty for a whole body with numbered sensors around it
 */
public record FieldPanel(
        String heading,
        Mesh mesh,
        double[] values,
        String xLabel,
        String yLabel,
        List<Mark> marks,
        boolean showMesh,
        Optional<Framing> framing) {
    /** A sensor: a bar along the facets that carry its tag or, where the mesh has none, a dot at (x, y). */
    public record Mark(String label, double x, double y, int facetTag) {}

    public FieldPanel {
        if (mesh.dimension() != 2 || mesh.cellCount() == 0 || values.length != mesh.nodeCount()) {
            throw new IllegalArgumentException("a panel needs a mesh of triangles and a value for each node");
        }
        marks = List.copyOf(marks);
    }

    public FieldPanel(
            String heading,
            Mesh mesh,
            double[] values,
            String xLabel,
            String yLabel,
            List<Mark> marks,
            boolean showMesh) {
        this(heading, mesh, values, xLabel, yLabel, marks, showMesh, Optional.empty());
    }

    public FieldPanel framed(String newHeading, Framing frame) {
        return new FieldPanel(newHeading, mesh, values, xLabel, yLabel, marks, showMesh, Optional.of(frame));
    }

    Box window() {
        return framing.map(Framing::window).orElseGet(() -> Box.of(mesh));
    }

    double exaggeration() {
        return framing.map(Framing::exaggeration).orElse(1.0);
    }

    /** The height as drawn, in the unit of the first coordinate. */
    double height() {
        return exaggeration() * window().extent(1);
    }
}
