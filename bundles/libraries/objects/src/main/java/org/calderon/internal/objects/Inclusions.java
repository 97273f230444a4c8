package org.calderon.internal.objects;

import static org.calderon.internal.objects.Thresholds.HALF_MAXIMUM;
import static org.calderon.internal.objects.Thresholds.LEAST_BOUNDED_CONTRAST;
import static org.calderon.internal.objects.Thresholds.RINGING;
import static org.calderon.internal.objects.Thresholds.SPECK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparsePattern;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/** Finds and measures the objects of a field on its own mesh. */
public final class Inclusions {
    private Inclusions() {}

    /** The strongest comes first. The field and its background are given at the nodes. */
    public static List<Inclusion> of(Mesh mesh, double[] values, double[] background, ObjectEdge outline) {
        if (outline.isByStrength(mesh)) {
            return new SolidBodies(mesh, values, background)
                    .find().stream().map(SolidBodies.Body::inclusion).toList();
        }
        P1Space space = P1Space.on(mesh);
        double[] contrast = Contrasts.bounded(values, background, space.lumpedMass());
        ContrastMap map = new ContrastMap(contrast, node -> neighbours(space.pattern(), node));
        List<Inclusion> found = new ArrayList<>();
        for (Patch patch : map.patches(LEAST_BOUNDED_CONTRAST, (value, peak) -> excess(value, peak) > 0)) {
            Inclusion region = measure(patch, space, contrast);
            // A region that holds a higher peak is that peak's shoulder, unless the peak is a mere spike on it.
            List<Inclusion> held =
                    found.stream().filter(other -> patch.contains(other.node())).toList();
            if (held.stream().allMatch(other -> other.strength() < SPECK * region.strength())) {
                found.removeAll(held);
                found.add(region);
            }
        }
        found.sort(Comparator.comparingDouble(Inclusion::strength).reversed());
        return found.stream().filter(region -> standsOut(region, found.get(0))).toList();
    }

    /** Positive within an inclusion, and zero on its outline. */
    private static double excess(double contrast, double peak) {
        return contrast / peak - HALF_MAXIMUM;
    }

    /** Whether it is neither a speck nor ringing beside the strongest. */
    private static boolean standsOut(Inclusion region, Inclusion strongest) {
        return region.strength() >= SPECK * strongest.strength()
                && Math.abs(region.contrast()) >= RINGING * Math.abs(strongest.contrast());
    }

    /** The outline runs between the nodes, through the cells that touch the patch. */
    private static Inclusion measure(Patch patch, P1Space space, double[] contrast) {
        double peak = contrast[patch.peak()];
        double[] inside = Vectors.of(contrast.length, node -> excess(contrast[node], peak));
        return new Inclusion(
                patch.peak(), peak, Extent.positivePart(space, cellsTouching(patch.points(), space.mesh()), inside));
    }

    static int[] cellsTouching(int[] points, Mesh mesh) {
        BitSet nodes = new BitSet();
        Arrays.stream(points).forEach(nodes::set);
        BitSet cells = new BitSet();
        for (int k = 0; k < mesh.cells().length; k++) {
            if (nodes.get(mesh.cells()[k])) {
                cells.set(k / (mesh.dimension() + 1));
            }
        }
        return cells.stream().toArray();
    }

    private static int[] neighbours(SparsePattern pattern, int node) {
        return Arrays.copyOfRange(pattern.columnIndex(), pattern.rowStart()[node], pattern.rowStart()[node + 1]);
    }
}
