package org.calderon.internal.difference;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.calderon.api.result.Series;
import org.calderon.fem.P1Space;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Box;
import org.calderon.mesh.Mesh;

/** Gathers the signals of a recording from the image of each frame. */
final class Tracker {
    private static final List<String> QUADRANTS = List.of("upper_left", "upper_right", "lower_left", "lower_right");

    /** The strongest change is located within this share of the body's greatest extent around its peak. */
    private static final double REACH = 0.2;

    private final Mesh mesh;
    private final double[] volumes;
    private final double reach;
    private final int[] quadrantOf;
    private final double[] quadrantVolumes = new double[QUADRANTS.size()];
    private final double[] global;
    private final double[][] quadrants;
    private final double[] peak;
    private final double[][] position;
    private final double[] energy;

    Tracker(P1Space space, int frames) {
        mesh = space.mesh();
        volumes = space.lumpedMass();
        Box box = Box.of(mesh);
        reach = REACH * Vectors.max(Vectors.minus(box.max(), box.min()));
        quadrantOf = new int[mesh.nodeCount()];
        for (int node = 0; node < quadrantOf.length; node++) {
            quadrantOf[node] = (mesh.coordinate(node, 0) < box.center(0) ? 0 : 1)
                    + (mesh.coordinate(node, 1) < box.center(1) ? 2 : 0);
            quadrantVolumes[quadrantOf[node]] += volumes[node];
        }
        global = new double[frames];
        quadrants = new double[QUADRANTS.size()][frames];
        peak = new double[frames];
        position = new double[mesh.dimension()][frames];
        energy = new double[frames];
    }

    void add(int frame, double[] image) {
        int strongest = 0;
        for (int node = 0; node < image.length; node++) {
            double share = volumes[node] * image[node];
            global[frame] += share;
            energy[frame] += share * image[node];
            quadrants[quadrantOf[node]][frame] += share / quadrantVolumes[quadrantOf[node]];
            strongest = Math.abs(image[node]) > Math.abs(image[strongest]) ? node : strongest;
        }
        global[frame] /= Vectors.sum(quadrantVolumes);
        peak[frame] = image[strongest];
        locate(frame, image, strongest);
    }

    Series.Signals signals() {
        Map<String, double[]> named = new LinkedHashMap<>();
        QUADRANTS.forEach(name -> named.put(name, quadrants[named.size()]));
        return new Series.Signals(global, named, peak, List.of(position));
    }

    /** The frame whose image has the greatest norm in L². */
    int strongestFrame() {
        return IntStream.range(0, energy.length).reduce(0, (a, b) -> energy[b] > energy[a] ? b : a);
    }

    /** The size that the peaks of 95 % of the frames stay within, so that a spike does not bleach the others. */
    double limit() {
        double[] sizes =
                Arrays.stream(peak).map(Math::abs).filter(size -> size > 0).toArray();
        return sizes.length == 0 ? 1 : Vectors.ranked(sizes, (int) (0.95 * sizes.length));
    }

    /** The centroid of what exceeds half of the peak, near it. */
    private void locate(int frame, double[] image, int strongest) {
        double[] centre = mesh.point(strongest);
        double[] moment = new double[centre.length];
        double total = 0;
        for (int node = 0; node < image.length; node++) {
            double excess = image[node] / image[strongest] - 0.5;
            if (excess > 0 && Vectors.norm(Vectors.minus(mesh.point(node), centre)) <= reach) {
                Vectors.addScaled(moment, excess * volumes[node], mesh.point(node));
                total += excess * volumes[node];
            }
        }
        for (int axis = 0; axis < moment.length; axis++) {
            position[axis][frame] = moment[axis] / total;
        }
    }
}
