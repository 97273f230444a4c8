package org.calderon.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;

/** The surface of a cylinder about the z axis. New nodes on its side and rims move outwards; those on its ends stay. */
public final class CylinderBoundary implements Boundary {
    private static final double TOLERANCE = 1e-11;
    private static final int MOST_HALVINGS = 24;

    private final Circle circle;
    private final double bottom;
    private final double top;
    private final List<double[]> rims;

    /** Serves any {@link Extrusion} from {@code bottom} to {@code top} of one of the {@code plans}, which mesh a disc. */
    public CylinderBoundary(double radius, double bottom, double top, List<Mesh> plans) {
        this.circle = new Circle(radius);
        this.bottom = bottom;
        this.top = top;
        this.rims = plans.stream().map(plan -> rimAngles(plan, radius)).toList();
    }

    @Override
    public void project(double[] point) {
        boolean onEnd = Math.min(point[2] - bottom, top - point[2]) <= TOLERANCE * (top - bottom);
        if (!onEnd || rims.stream().anyMatch(rim -> halvesRimEdge(point, rim))) {
            circle.boundary().project(point);
        }
    }

    /**
     * Nearness to the circle cannot tell the middle of a long rim edge from a node of a finely refined end. But every rim
     * edge is a chord over a first edge's angle, halved some number of times.
     */
    private boolean halvesRimEdge(double[] point, double[] rim) {
        double angle = Math.atan2(point[1], point[0]);
        int next = Arrays.binarySearch(rim, angle);
        if (next >= 0) {
            return false;
        }
        next = -next - 1;
        double from = next > 0 ? rim[next - 1] : rim[rim.length - 1] - 2 * Math.PI;
        double to = next < rim.length ? rim[next] : rim[0] + 2 * Math.PI;
        double distance = Math.hypot(point[0], point[1]) / circle.radius();
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double middle = (from + to) / 2;
            if (Math.abs(angle - middle) <= TOLERANCE) {
                return Math.abs(distance - Math.cos((to - from) / 2)) <= TOLERANCE;
            } else if (angle < middle) {
                to = middle;
            } else {
                from = middle;
            }
        }
        return false;
    }

    private static double[] rimAngles(Mesh plan, double radius) {
        double[] angles = IntStream.range(0, plan.nodeCount())
                .mapToObj(plan::point)
                .filter(point -> Math.abs(Vectors.norm(point) / radius - 1) <= TOLERANCE)
                .mapToDouble(point -> Math.atan2(point[1], point[0]))
                .sorted()
                .toArray();
        if (angles.length < 3) {
            throw new IllegalArgumentException("a plan does not mesh the disc of radius " + radius);
        }
        return angles;
    }
}
