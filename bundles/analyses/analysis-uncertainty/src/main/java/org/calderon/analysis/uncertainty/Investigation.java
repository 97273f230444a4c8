package org.calderon.analysis.uncertainty;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.calderon.api.model.Scene;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparsePattern;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/**
 * How deep a survey sees. A place is investigated if the resolution there is no coarser than its distance from the
 * electrodes, so that a body of that size could be told from its cover.
 *
 * @param index for each node, that distance over the resolution's length
 * @param greatestDistance from the nearest electrode, of the investigated ground that is joined to an electrode
 */
record Investigation(double[] index, double greatestDistance) {
    /** Nothing finer than about the spacing can be asked for, so so many spacings are added to each distance. */
    private static final double SPACINGS = 2;

    static Investigation of(Mesh mesh, Scene scene, double[] lengths) {
        List<double[]> sensors =
                scene.sensors().stream().map(Scene.Sensor::position).toList();
        double spacing = Vectors.median(sensors.stream()
                .mapToDouble(sensor -> distance(sensor, sensors, true))
                .toArray());
        double[] distances = Vectors.of(mesh.nodeCount(), node -> distance(mesh.point(node), sensors, false));
        double[] index = Vectors.of(distances.length, node -> (distances[node] + SPACINGS * spacing) / lengths[node]);
        boolean[] joined = joined(mesh, node -> index[node] >= 1, node -> distances[node] <= spacing);
        return new Investigation(
                Vectors.of(index.length, node -> joined[node] ? index[node] : Math.min(index[node], 0.9)),
                Vectors.max(Vectors.of(index.length, node -> joined[node] ? distances[node] : 0)));
    }

    /** The open nodes that can be reached through open ones from an open seed. */
    private static boolean[] joined(Mesh mesh, IntPredicate open, IntPredicate seed) {
        SparsePattern pattern = P1Space.on(mesh).pattern();
        boolean[] reached = new boolean[mesh.nodeCount()];
        Deque<Integer> waiting = new ArrayDeque<>();
        IntStream.range(0, reached.length).filter(seed).forEach(waiting::add);
        while (!waiting.isEmpty()) {
            int node = waiting.pop();
            if (!reached[node] && open.test(node)) {
                reached[node] = true;
                Arrays.stream(pattern.columnIndex(), pattern.rowStart()[node], pattern.rowStart()[node + 1])
                        .forEach(waiting::push);
            }
        }
        return reached;
    }

    private static double distance(double[] point, List<double[]> sensors, boolean apart) {
        return sensors.stream()
                .mapToDouble(sensor -> Vectors.norm(Vectors.minus(sensor, point)))
                .filter(length -> !apart || length > 0)
                .min()
                .orElse(0);
    }
}
