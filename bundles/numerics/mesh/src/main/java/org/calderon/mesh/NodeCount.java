package org.calderon.mesh;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Estimates the nodes of a planar mesh as ∫ dA / size², on boxes that are halved until each holds a few hundred. */
final class NodeCount {
    /** Equilateral triangles of unit edge have this many nodes for each unit of area. */
    private static final double DENSITY = 2 / Math.sqrt(3);

    private static final double EDGES_A_BOX = 16;
    private static final int MOST_BOXES = 200_000;

    private NodeCount() {}

    /** It errs low where the size changes fast, which is where nodes are few. */
    static double of(PlanarDomain domain, SizeFunction size) {
        Deque<Box> boxes = new ArrayDeque<>(List.of(domain.box()));
        double nodes = 0;
        for (int made = 1; !boxes.isEmpty(); ) {
            Box box = boxes.removeFirst();
            double edge = size.at(box.center(0), box.center(1));
            int axis = box.extent(0) > box.extent(1) ? 0 : 1;
            if (edge > 0 && box.extent(axis) > EDGES_A_BOX * edge && made < MOST_BOXES) {
                double[] top = box.max().clone();
                double[] bottom = box.min().clone();
                top[axis] = box.center(axis);
                bottom[axis] = box.center(axis);
                boxes.add(new Box(box.min(), top));
                boxes.add(new Box(bottom, box.max()));
                made += 2;
            } else if (edge > 0 && holds(domain, box.center(0), box.center(1))) {
                nodes += DENSITY * (box.extent(0) / edge) * (box.extent(1) / edge);
            }
        }
        return nodes;
    }

    private static boolean holds(PlanarDomain domain, double x, double y) {
        boolean inside = false;
        for (PlanarDomain.Line side : domain.lines()) {
            double[] a = side.from();
            double[] b = side.to();
            if (side.rim() && (a[1] > y) != (b[1] > y) && x < a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1])) {
                inside = !inside;
            }
        }
        return inside;
    }
}
