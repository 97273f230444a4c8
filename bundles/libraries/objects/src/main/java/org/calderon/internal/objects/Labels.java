package org.calderon.internal.objects;

import static org.calderon.internal.objects.Thresholds.ABOVE_CLUTTER;
import static org.calderon.internal.objects.Thresholds.LABEL_EDGE;
import static org.calderon.internal.objects.Thresholds.LEAST_CHANGE;
import static org.calderon.internal.objects.Thresholds.PATCH_FLOOR;
import static org.calderon.internal.objects.Thresholds.RINGING;
import static org.calderon.internal.objects.Thresholds.RINGING_WITHOUT_CLUTTER;
import static org.calderon.internal.objects.Thresholds.SATURATION;
import static org.calderon.internal.objects.Thresholds.SPIKES_IN_IMAGE;
import static org.calderon.internal.objects.Thresholds.SPIKE_AREA;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.calderon.internal.linalg.Medians;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/**
 * Paints the objects of a field on pixels. With the outline at half maximum, each patch is cut at about half of its own height, which is where a blurred
 * edge lies, so a faint object far from the electrodes is found beside a strong one. A class may have no object at all.
 */
public final class Labels {
    private static final int BELOW = 1;
    private static final int ABOVE = 2;

    private Labels() {}

    /**
     * Labels the mesh's bounding square, row by row from the top: 1 in an object below the background, 2 in one above
     * it, and 0 elsewhere.
     *
     * @param background at the nodes, like the values; without one, their median serves
     * @param side the number of pixels in a row
     */
    public static int[] of(Mesh mesh, double[] values, Optional<double[]> background, int side, ObjectEdge outline) {
        double[] level = background.orElseGet(() -> Vectors.filled(values.length, Medians.upper(values)));
        return outline.isByStrength(mesh)
                ? painted(new SolidBodies(mesh, values, level).find(), mesh, new PixelGrid(side))
                : atHalfMaximum(mesh, Contrasts.logarithmic(values, level), new PixelGrid(side));
    }

    private static int[] painted(List<SolidBodies.Body> bodies, Mesh mesh, PixelGrid grid) {
        int[] labels = new int[grid.side() * grid.side()];
        for (SolidBodies.Body body : bodies) {
            double[] inside = grid.sample(mesh, body.inside());
            int label = body.inclusion().contrast() < 0 ? BELOW : ABOVE;
            Arrays.setAll(labels, pixel -> inside[pixel] > 0 ? label : labels[pixel]);
        }
        return labels;
    }

    private static int[] atHalfMaximum(Mesh mesh, double[] nodal, PixelGrid grid) {
        double[] image = Arrays.stream(grid.sample(mesh, nodal))
                .map(value -> SATURATION * Math.tanh(value / SATURATION))
                .toArray();
        double[] sizes =
                Arrays.stream(image).filter(Double::isFinite).map(Math::abs).toArray();
        int[] labels = new int[image.length];
        if (sizes.length == 0) {
            return labels;
        }
        int spike = (int) (SPIKE_AREA * sizes.length);
        double least = leastHeight(sizes, spike);
        Arrays.setAll(image, pixel -> Double.isNaN(image[pixel]) ? 0 : image[pixel]);
        ContrastMap map = new ContrastMap(image, grid::neighbours);
        for (Patch patch : map.patches(least, (value, peak) -> Math.signum(peak) * value >= PATCH_FLOOR * least)) {
            int[] pixels = patch.points();
            double height = greatest(Vectors.of(pixels.length, k -> Math.abs(image[pixels[k]])), spike);
            for (int pixel : pixels) {
                if (height >= least && Math.abs(image[pixel]) >= LABEL_EDGE * height) {
                    labels[pixel] = image[pixel] < 0 ? BELOW : ABOVE;
                }
            }
        }
        return labels;
    }

    /** The height below which a patch is ringing. It rises with the clutter, between two shares of the strongest. */
    private static double leastHeight(double[] sizes, int spike) {
        double strongest = greatest(sizes, SPIKES_IN_IMAGE * spike);
        double clutter = Medians.upper(sizes);
        double ringing = Math.max(RINGING_WITHOUT_CLUTTER * strongest, ABOVE_CLUTTER * clutter);
        double cappedRinging = Math.min(ringing, RINGING * strongest);
        return Math.max(LEAST_CHANGE, cappedRinging);
    }

    /** The greatest size once so many of the greatest are set aside, or 0 if that leaves none. */
    private static double greatest(double[] sizes, int setAside) {
        return sizes.length > setAside ? Vectors.ranked(sizes, sizes.length - 1 - setAside) : 0;
    }
}
