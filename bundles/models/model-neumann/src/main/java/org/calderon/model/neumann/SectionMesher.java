package org.calderon.model.neumann;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Grading;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.PlanarDomain;
import org.calderon.mesh.PlanarMesher;
import org.calderon.mesh.SizeFunction;
import org.calderon.mesh.Submesh;

/** Meshes a vertical section. The region of interest is part of the same triangulation. */
final class SectionMesher implements GroundMesher {
    private static final double EDGES_A_SPACING = 3;
    private static final double GROWTH = 0.35;

    /** A stake's width at the surface, over its length. */
    private static final double STAKE_TAPER = 0.25;

    private final SurveyGeometry layout;
    private final NeumannTables.Meshing settings;
    private final double notch;
    private final double left;
    private final double right;
    private final double depth;
    private final double far;
    private final double slope;
    private final double floorAtLeft;

    /** Electrodes on the surface are cut into it as wedges of depth {@code notch}, unless that is 0. */
    SectionMesher(SurveyGeometry layout, NeumannTables.Meshing settings, double depth, double notch) {
        this.layout = layout;
        this.settings = settings;
        this.notch = notch;
        this.depth = depth;
        left = layout.box().min()[0] - GroundMesher.margin(layout, settings);
        right = layout.box().max()[0] + GroundMesher.margin(layout, settings);
        far = settings.extent() * layout.length() + Math.max(depth, right - left);
        slope = (height(right) - height(left)) / (right - left);
        floorAtLeft = DoubleStream.concat(
                                DoubleStream.of(left),
                                DoubleStream.of(layout.site().surface().bends()).filter(x -> x > left && x < right))
                        .map(x -> height(x) - slope * (x - left))
                        .min()
                        .orElseThrow()
                - depth;
    }

    @Override
    public Mesh forward(double factor) {
        NavigableMap<Double, double[]> surface = surface();
        double bottom = Math.min(floor(left), floor(right)) - far;
        DoubleStream.Builder xy = DoubleStream.builder();
        surface.forEach((x, vertex) -> xy.add(x).add(vertex[0]));
        xy.add(right + far).add(bottom).add(left - far).add(bottom);
        int[] tags = IntStream.concat(
                        surface.values().stream().mapToInt(vertex -> (int) vertex[1]), IntStream.of(FAR, FAR))
                .toArray();
        tags[surface.size() - 1] = FAR;

        PlanarDomain domain = new PlanarDomain(xy.build().toArray(), tags);
        domain.line(new double[] {left, height(left), left, floor(left), right, floor(right), right, height(right)}, 0);
        for (double layer : settings.layers()) {
            domain.line(
                    surface.keySet().stream()
                            .filter(x -> notch == 0 || x <= left || x >= right)
                            .flatMapToDouble(x -> DoubleStream.of(x, height(x) - layer))
                            .toArray(),
                    0);
        }
        for (double contact : settings.contacts()) {
            domain.line(new double[] {contact, height(contact), contact, bottom}, 0);
        }
        DoubleStream.Builder foci = DoubleStream.builder();
        for (int e = 0; e < layout.electrodes(); e++) {
            double[] at = layout.site().electrodes().get(e);
            foci.add(at[0]).add(at[1] - notch / 2);
            if (layout.isBuried(e)) {
                domain.point(at[0], at[1]);
            }
        }
        double scale = factor * settings.size();
        double finest = scale * Math.min(layout.spacing() / EDGES_A_SPACING, notch > 0 ? notch / 4 : Double.MAX_VALUE);
        double growth = Math.sqrt(scale) * GROWTH;
        SizeFunction graded = GroundMesher.graded(
                new Grading(far, finest, growth),
                foci.build().toArray(),
                Vectors.of(layout.electrodes(), e -> GroundMesher.clearance(layout, settings, e)),
                scale / 6);
        double inside = scale * Math.max(layout.spacing() / 2, depth / 8);
        return PlanarMesher.mesh(
                domain, (x, z) -> Math.min(graded.at(x, z), inside + 1.5 * growth * distanceFromInterest(x, z)));
    }

    @Override
    public Mesh unknown(Mesh forward) {
        double[] centroids = CellGeometry.of(forward).centroids();
        return Submesh.of(forward, cell -> distanceFromInterest(centroids[2 * cell], centroids[2 * cell + 1]) == 0)
                .mesh();
    }

    @Override
    public boolean isOfInterest(double[] point) {
        return distanceFromInterest(point[0], point[1]) == 0;
    }

    /** By x, the height of each vertex of the surface and the tag of the side to its right. */
    private NavigableMap<Double, double[]> surface() {
        NavigableMap<Double, double[]> vertices = new TreeMap<>();
        for (int e = 0; e < layout.electrodes(); e++) {
            double[] at = layout.site().electrodes().get(e);
            if (!layout.isBuried(e) && notch > 0) {
                double half = Math.min(STAKE_TAPER * notch / 2, layout.spacing() / 8);
                vertices.put(at[0] - half, new double[] {height(at[0] - half), FIRST_STAKE + e});
                vertices.put(at[0], new double[] {at[1] - notch, FIRST_STAKE + e});
                vertices.put(at[0] + half, new double[] {height(at[0] + half), SURFACE});
            } else if (!layout.isBuried(e)) {
                vertices.put(at[0], new double[] {at[1], SURFACE});
            }
        }
        // A bend right beside another vertex would only make tiny triangles.
        double least = 0.05 * layout.spacing();
        DoubleStream.concat(
                        DoubleStream.of(left - far, left, right, right + far),
                        DoubleStream.of(layout.site().surface().bends()).filter(x -> x > left - far && x < right + far))
                .forEach(x -> {
                    Map.Entry<Double, double[]> before = vertices.floorEntry(x);
                    if (vertices.subMap(x - least, x + least).isEmpty()
                            && (before == null || before.getValue()[1] == SURFACE)) {
                        vertices.put(x, new double[] {height(x), SURFACE});
                    }
                });
        return vertices;
    }

    private double distanceFromInterest(double x, double z) {
        double nearest = Math.min(right, Math.max(left, x));
        return Math.hypot(x - nearest, Math.max(0, floor(nearest) - z));
    }

    private double floor(double x) {
        return floorAtLeft + slope * (x - left);
    }

    private double height(double x) {
        return layout.site().surface().heightAt(x, 0);
    }
}
