package org.calderon.internal.objects;

import static org.calderon.internal.objects.Thresholds.COMPACTNESS;
import static org.calderon.internal.objects.Thresholds.FLAT;
import static org.calderon.internal.objects.Thresholds.FOOT;
import static org.calderon.internal.objects.Thresholds.GHOST;
import static org.calderon.internal.objects.Thresholds.LEAST_BOUNDED_CONTRAST;
import static org.calderon.internal.objects.Thresholds.LEAST_STRENGTH;
import static org.calderon.internal.objects.Thresholds.LOWEST_EDGE;
import static org.calderon.internal.objects.Thresholds.RESOLVED_STRENGTH;
import static org.calderon.internal.objects.Thresholds.RINGING_WITHOUT_CLUTTER;
import static org.calderon.internal.objects.Thresholds.SADDLE;
import static org.calderon.internal.objects.Thresholds.SOLID_CONTRAST;
import static org.calderon.internal.objects.Thresholds.SPECK_BY_STRENGTH;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.calderon.fem.P1Space;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/**
 * Sizes the objects in a section by their strength. From afar, a disc of k times the background's conductivity acts as its
 * area times (k − 1)/(k + 1), and the readings fix that product far better than either factor. So a faint, wide blur is
 * most likely a small body of high contrast, and each object is cut at the level which gives it that body's area.
 */
final class SolidBodies {
    private static final int BISECTIONS = 20;

    private final P1Space space;
    private final double[] contrast;

    /** An object, with a nodal function that is positive within it. */
    record Body(Inclusion inclusion, double[] inside) {}

    /** A basin of the contrast, with the integral of that over all but its foot, and the disc that this part fills. */
    private record Blur(int sign, int[] nodes, double peak, double strength, double[] centre, double radius) {}

    SolidBodies(Mesh mesh, double[] values, double[] background) {
        this.space = P1Space.on(mesh);
        this.contrast = Contrasts.bounded(values, background, space.lumpedMass());
    }

    /** The strongest comes first. */
    List<Body> find() {
        double area = space.geometry().totalVolume();
        List<Blur> blurs = Stream.of(-1, 1)
                .flatMap(sign -> Basins.of(Vectors.scaled(sign, contrast), space.pattern(), FLAT, SADDLE).stream()
                        .map(nodes -> blur(sign, nodes)))
                .filter(blur -> blur.strength() >= LEAST_STRENGTH * area && blur.peak() >= LEAST_BOUNDED_CONTRAST)
                .sorted(Comparator.comparingDouble(Blur::strength).reversed())
                .toList();
        return blurs.stream()
                .filter(blur -> blurs.stream().noneMatch(other -> isArtefactOf(blur, other)))
                .map(blur -> cut(blur, sizeOf(blur, area)))
                .toList();
    }

    private Blur blur(int sign, int[] nodes) {
        double peak = Math.abs(contrast[nodes[0]]);
        double strength = 0;
        double area = 0;
        double[] moments = new double[2];
        for (int node : nodes) {
            if (Math.abs(contrast[node]) > FOOT * peak) {
                double part = Math.abs(contrast[node]) * space.lumpedMass()[node];
                strength += part;
                area += space.lumpedMass()[node];
                Vectors.addScaled(moments, part, space.mesh().point(node));
            }
        }
        return new Blur(sign, nodes, peak, strength, Vectors.scaled(1 / strength, moments), Math.sqrt(area / Math.PI));
    }

    /** A ghost of the other sign makes up for what the image misses of an object, and fades with the square of the distance. */
    private static boolean isArtefactOf(Blur blur, Blur other) {
        double distance = Vectors.norm(Vectors.minus(blur.centre(), other.centre())) / (blur.radius() + other.radius());
        double ghost = blur.sign() == other.sign() ? 0 : GHOST / Math.pow(Math.max(1, distance), 2);
        return blur.strength() < Math.max(SPECK_BY_STRENGTH, ghost) * other.strength()
                || blur.peak() < RINGING_WITHOUT_CLUTTER * other.peak();
    }

    /** A large object is resolved, so its own peak tells its contrast, however mild. */
    private static double sizeOf(Blur blur, double area) {
        double assumed = SOLID_CONTRAST * Math.min(1, RESOLVED_STRENGTH * area / blur.strength());
        return COMPACTNESS * blur.strength() / Math.max(blur.peak(), assumed);
    }

    private Body cut(Blur blur, double size) {
        int[] cells = Inclusions.cellsTouching(blur.nodes(), space.mesh());
        double low = LOWEST_EDGE * blur.peak();
        double high = blur.peak();
        for (int k = 0; k < BISECTIONS; k++) {
            double level = (low + high) / 2;
            if (Extent.positivePart(space, cells, inside(blur, level)).size() > size) {
                low = level;
            } else {
                high = level;
            }
        }
        double[] inside = inside(blur, low);
        return new Body(
                new Inclusion(blur.nodes()[0], blur.sign() * blur.peak(), Extent.positivePart(space, cells, inside)),
                inside);
    }

    /** Between nodes the logarithm of a field is nearer to linear than its bounded contrast is. */
    private double[] inside(Blur blur, double level) {
        double[] inside = Vectors.of(
                contrast.length, node -> -Math.abs(unbounded(blur.sign() * contrast[node]) - unbounded(level)));
        for (int node : blur.nodes()) {
            inside[node] = blur.sign() * contrast[node] > level ? -inside[node] : inside[node];
        }
        return inside;
    }

    private static double unbounded(double bounded) {
        double within = Math.max(-0.999999, Math.min(0.999999, bounded));
        return Math.log((1 + within) / (1 - within));
    }
}
