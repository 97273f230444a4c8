package org.calderon.plot;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.calderon.mesh.Faces;
import org.calderon.mesh.Mesh;
import org.calderon.plot.Canvas.Style;
import org.calderon.plot.FieldPanel.Mark;

/** Draws a panel's sensors, and as many of their labels as fit, at a regular interval. */
final class MarkPainter {
    /** A sensor this many points from the outline, or fewer, is labelled on the outside. */
    private static final double NEAR = 10;

    private final Canvas canvas;
    private final Mesh mesh;
    private final Faces faces;
    private final Viewport view;
    private final int[] boundary;

    private record Label(String text, Rectangle2D box) {}

    MarkPainter(Canvas canvas, Mesh mesh, Faces faces, Viewport view) {
        this.canvas = canvas;
        this.mesh = mesh;
        this.faces = faces;
        this.view = view;
        this.boundary = IntStream.range(0, faces.count())
                .filter(face -> faces.right(face) < 0)
                .toArray();
    }

    void paint(List<Mark> marks) {
        Map<Integer, Path2D> bars = new HashMap<>();
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            Path2D bar = bars.computeIfAbsent(mesh.facetTags()[facet], tag -> new Path2D.Double());
            view.addEdge(bar, mesh, mesh.facetNode(facet, 0), mesh.facetNode(facet, 1));
        }
        Rectangle2D frame = view.frame(NEAR);
        List<Label> labels = new ArrayList<>();
        for (Mark mark : marks) {
            Point2D place = new Point2D.Double(view.x(mark.x()), view.y(mark.y()));
            if (!frame.contains(place)) {
                continue; // a remote electrode
            }
            Path2D bar = bars.get(mark.facetTag());
            if (bar != null
                    && Math.hypot(
                                    bar.getBounds2D().getWidth(),
                                    bar.getBounds2D().getHeight())
                            > 3) {
                canvas.stroke(bar, Canvas.INK, 5);
            } else {
                Ellipse2D dot = new Ellipse2D.Double(place.getX() - 2.8, place.getY() - 2.8, 5.6, 5.6);
                canvas.stroke(dot, Color.WHITE, 1.6);
                canvas.fill(dot, Canvas.INK);
            }
            labels.add(label(mark.label(), place));
        }
        for (Label label : thinned(labels)) {
            canvas.rimmed(label.text(), Style.SENSOR, label.box());
        }
    }

    /** Draws sensors that are too many to number as small dots. */
    static void dots(Canvas canvas, Viewport view, List<Mark> marks) {
        double radius = marks.size() > 150 ? 1.1 : 1.8;
        for (Mark mark : marks) {
            if (view.frame(2).contains(view.x(mark.x()), view.y(mark.y()))) {
                Ellipse2D dot = new Ellipse2D.Double(
                        view.x(mark.x()) - radius, view.y(mark.y()) - radius, 2 * radius, 2 * radius);
                canvas.stroke(dot, Color.WHITE, 0.6 * radius);
                canvas.fill(dot, Canvas.INK);
            }
        }
    }

    /** Sets a label off along the outward normal of the outline, or to the right of a sensor inside the body. */
    private Label label(String text, Point2D place) {
        double[] normal = {1, 0};
        double nearest = NEAR;
        for (int face : boundary) {
            double distance =
                    new Line2D.Double(onPage(faces.node(face, 0)), onPage(faces.node(face, 1))).ptSegDist(place);
            if (distance < nearest) {
                nearest = distance;
                normal = faces.normal(face);
            }
        }
        double width = canvas.width(text, Style.SENSOR);
        double x = place.getX() + normal[0] * (8 + width / 2);
        double y = place.getY() - normal[1] * 13;
        return new Label(text, new Rectangle2D.Double(x - width / 2 - 3, y - 7, width + 6, 14));
    }

    private Point2D onPage(int node) {
        return new Point2D.Double(view.x(mesh.coordinate(node, 0)), view.y(mesh.coordinate(node, 1)));
    }

    /** The first label and each n-th, for the least round n at which few collide. Those that still do are left out. */
    private static List<Label> thinned(List<Label> labels) {
        List<Label> kept = new ArrayList<>();
        for (int stride : new int[] {1, 2, 5, 10, 20, 50, 100}) {
            kept.clear();
            int collisions = 0;
            for (int number = 1; number <= labels.size(); number++) {
                Label label = labels.get(number - 1);
                if (number == 1 || number % stride == 0) {
                    if (kept.stream().noneMatch(other -> other.box().intersects(label.box()))) {
                        kept.add(label);
                    } else {
                        collisions++;
                    }
                }
            }
            if (collisions <= Math.max(1, kept.size() / 8)) {
                break;
            }
        }
        return kept;
    }
}
