package org.calderon.model.neumann;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Extrusion;
import org.calderon.mesh.Grading;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.PlanarDomain;
import org.calderon.mesh.PlanarMesher;
import org.calderon.mesh.Submesh;

/** Meshes a volume by stacking a plan of the survey in layers that follow the terrain. */
final class VolumeMesher implements GroundMesher {
    private static final double GROWTH = 0.6;

    /** The unknown's mesh is coarsened until it has no more nodes than this, so that a Jacobian fits in memory. */
    private static final int MAX_UNKNOWNS = 12_000;

    private final SurveyGeometry layout;
    private final NeumannTables.Meshing settings;
    private final double depth;
    private final double margin;
    private final double finest;

    VolumeMesher(SurveyGeometry layout, NeumannTables.Meshing settings, double depth, double finest) {
        this.layout = layout;
        this.settings = settings;
        this.depth = depth;
        this.margin = GroundMesher.margin(layout, settings);
        this.finest = finest;
    }

    @Override
    public Mesh forward(double factor) {
        double far = settings.extent() * layout.length() + depth + margin;
        PlanarDomain domain = new PlanarDomain(rectangle(far), new int[] {FAR, FAR, FAR, FAR});
        double[] rim = rectangle(margin);
        domain.line(
                DoubleStream.concat(DoubleStream.of(rim), DoubleStream.of(rim[0], rim[1]))
                        .toArray(),
                0);
        double edge = factor * settings.size() * finest;
        List<double[]> placed = new ArrayList<>();
        for (boolean buried : new boolean[] {false, true}) {
            for (int e = 0; e < layout.electrodes(); e++) {
                double[] at = Arrays.copyOf(layout.site().electrodes().get(e), 2);
                // The electrodes of a borehole, even a slanting one, share columns of nodes.
                if (layout.isBuried(e) == buried
                        && (!buried
                                || placed.stream()
                                        .allMatch(other -> Vectors.norm(Vectors.minus(at, other)) > 0.5 * edge))) {
                    placed.add(at);
                    domain.point(at[0], at[1]);
                }
            }
        }
        for (double contact : settings.contacts()) {
            domain.line(
                    new double[] {
                        contact,
                        layout.box().min()[1] - far,
                        contact,
                        layout.box().max()[1] + far
                    },
                    0);
        }
        double growth = Math.sqrt(factor * settings.size()) * GROWTH;
        double[] clearances = Vectors.of(layout.electrodes(), e -> GroundMesher.clearance(layout, settings, e));
        double share = factor * settings.size() / 3;
        Mesh plan = PlanarMesher.mesh(
                domain, GroundMesher.graded(new Grading(far, edge, growth), positions(), clearances, share));
        double top = Math.min(edge * (layout.deepest() > 0 ? 1 : 0.6), share * Vectors.min(clearances));
        double[] required = DoubleStream.concat(
                        DoubleStream.of(0, depth, far),
                        DoubleStream.of(settings.layers()).filter(layer -> layer < far))
                .sorted()
                .distinct()
                .toArray();
        double deepest = layout.deepest();
        return stack(
                plan,
                Extrusion.levels(
                        required, below -> top + growth * (below < depth ? 0.5 : 0.9) * Math.max(0, below - deepest)));
    }

    @Override
    public Mesh unknown(Mesh forward) {
        double most = MAX_UNKNOWNS / Math.pow(Math.min(1, settings.size()), 3);
        Mesh part = Submesh.of(
                        forward,
                        cell -> IntStream.range(0, 4)
                                .allMatch(corner -> isOfInterest(forward.point(forward.cellNode(cell, corner)))))
                .mesh();
        if (part.nodeCount() <= most) {
            return part;
        }
        for (double edge = 0.8 * settings.size() * layout.spacing(); ; edge *= 1.15) {
            double top = edge;
            Mesh plan = PlanarMesher.mesh(
                    new PlanarDomain(rectangle(margin), new int[4]),
                    new Grading(layout.length(), edge, 0.3).towards(positions()));
            double deepest = layout.deepest();
            double[] levels = Extrusion.levels(
                    new double[] {0, depth},
                    below -> top * (deepest > 0 ? 1 : 0.5) + 0.2 * Math.max(0, below - deepest));
            if (plan.nodeCount() * (double) levels.length <= most) {
                return stack(plan, levels);
            }
        }
    }

    @Override
    public boolean isOfInterest(double[] point) {
        return IntStream.range(0, 2)
                        .allMatch(axis -> Math.abs(point[axis] - layout.box().center(axis))
                                <= layout.box().extent(axis) / 2 + margin * (1 + 1e-6))
                && layout.site().surface().heightAt(point[0], point[1]) - point[2] <= depth * (1 + 1e-6);
    }

    private Mesh stack(Mesh plan, double[] depths) {
        double[] surface = Vectors.of(
                plan.nodeCount(),
                node -> layout.site().surface().heightAt(plan.coordinate(node, 0), plan.coordinate(node, 1)));
        return Extrusion.mesh(
                plan,
                depths.length,
                (node, level) -> surface[node] - depths[depths.length - 1 - level],
                new Extrusion.Tags(FAR, SURFACE, (tag, layer) -> tag));
    }

    private double[] positions() {
        return layout.site().electrodes().stream()
                .flatMapToDouble(at -> DoubleStream.of(at[0], at[1]))
                .toArray();
    }

    private double[] rectangle(double beyond) {
        double[] low = Vectors.of(2, axis -> layout.box().min()[axis] - beyond);
        double[] high = Vectors.of(2, axis -> layout.box().max()[axis] + beyond);
        return new double[] {low[0], low[1], high[0], low[1], high[0], high[1], low[0], high[1]};
    }
}
