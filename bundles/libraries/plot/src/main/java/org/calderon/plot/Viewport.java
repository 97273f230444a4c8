package org.calderon.plot;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.calderon.mesh.Box;
import org.calderon.mesh.Mesh;

/**
 * Where a plane body lies on the page.
 *
 * @param left the place of the top left corner of the body's box, with {@code top}
 * @param magnification points to a unit of length across
 * @param exaggeration multiplies that upwards
 */
record Viewport(Box box, double left, double top, double magnification, double exaggeration) {
    double x(double coordinate) {
        return left + (coordinate - box.min()[0]) * magnification;
    }

    double y(double coordinate) {
        return top + (box.max()[1] - coordinate) * magnification * exaggeration;
    }

    double right() {
        return x(box.max()[0]);
    }

    double bottom() {
        return y(box.min()[1]);
    }

    /** The box on the page, widened on each side. */
    Rectangle2D frame(double margin) {
        return new Rectangle2D.Double(
                left - margin, top - margin, right() - left + 2 * margin, bottom() - top + 2 * margin);
    }

    void addEdge(Path2D path, Mesh mesh, int from, int to) {
        path.moveTo(x(mesh.coordinate(from, 0)), y(mesh.coordinate(from, 1)));
        path.lineTo(x(mesh.coordinate(to, 0)), y(mesh.coordinate(to, 1)));
    }
}
