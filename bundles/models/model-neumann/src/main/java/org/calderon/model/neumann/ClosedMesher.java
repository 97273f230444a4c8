package org.calderon.model.neumann;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.calderon.internal.survey.ClosedBody;
import org.calderon.mesh.Extrusion;
import org.calderon.mesh.Grading;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.PlanarDomain;
import org.calderon.mesh.PlanarMesher;

/** Meshes a tree, a column or a tank: the inside of its outline, extruded if the electrodes lie at several heights. */
record ClosedMesher(SurveyGeometry layout, ClosedBody body, double size) implements GroundMesher {
    /** Edges at the electrodes are their spacing over this, in a plane and in a solid. */
    private static final double PLANAR_EDGES = 6;

    private static final double SOLID_EDGES = 2;
    private static final double GROWTH = 0.3;

    @Override
    public Mesh forward(double factor) {
        double edge = factor
                * size
                * Math.min(layout.spacing(), body.wall().diameter() / 5)
                / (isSolid() ? SOLID_EDGES : PLANAR_EDGES);
        Grading grading = new Grading(2 * edge, edge, GROWTH);
        Mesh plan = plan(edge, grading);
        if (!isSolid()) {
            return plan;
        }
        double[] heights =
                layout.site().electrodes().stream().mapToDouble(at -> at[2]).toArray();
        double[] levels = Extrusion.levels(
                DoubleStream.concat(Arrays.stream(heights), Arrays.stream(body.ends()))
                        .distinct()
                        .sorted()
                        .toArray(),
                z -> edge
                        + GROWTH
                                * Arrays.stream(heights)
                                        .map(height -> Math.abs(z - height))
                                        .min()
                                        .orElseThrow());
        return Extrusion.mesh(plan, levels, new Extrusion.Tags(SURFACE, SURFACE, (tag, layer) -> SURFACE));
    }

    @Override
    public Mesh unknown(Mesh forward) {
        return forward;
    }

    @Override
    public boolean isOfInterest(double[] point) {
        return true;
    }

    private boolean isSolid() {
        return body.ends().length > 0;
    }

    private Mesh plan(double edge, Grading grading) {
        double side = Math.PI * body.wall().diameter() / body.wall().points().size();
        double[] outline = body.wall().outline(Math.max(1, (int) Math.round(side / edge)));
        PlanarDomain domain = new PlanarDomain(
                outline,
                IntStream.range(0, outline.length / 2).map(k -> SURFACE).toArray());
        for (double[] electrode : layout.site().electrodes()) {
            domain = domain.point(electrode[0], electrode[1]);
        }
        return PlanarMesher.mesh(
                domain,
                grading.towards(layout.site().electrodes().stream()
                        .flatMapToDouble(at -> DoubleStream.of(at[0], at[1]))
                        .toArray()));
    }
}
