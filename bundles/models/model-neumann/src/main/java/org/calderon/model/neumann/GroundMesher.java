package org.calderon.model.neumann;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.calderon.mesh.Grading;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.SizeFunction;

/** Meshes the ground from the electrodes and the terrain alone. */
interface GroundMesher {
    /** The tag of the facets at which the mesh ends and the ground goes on. */
    int FAR = 1;

    int SURFACE = 2;

    /** The facets of the notch that electrode e makes have this tag plus e. */
    int FIRST_STAKE = 10;

    /** The whole meshed ground, with edges shortened by a factor. */
    Mesh forward(double factor);

    /** The region of interest, given the mesh that {@code forward(1)} made. */
    Mesh unknown(Mesh forward);

    boolean isOfInterest(double[] point);

    /** The distance from an electrode to the nearest interface that it does not lie on; infinite if there is none. */
    static double clearance(SurveyGeometry layout, NeumannTables.Meshing settings, int electrode) {
        double x = layout.site().electrodes().get(electrode)[0];
        return DoubleStream.concat(
                        DoubleStream.of(settings.contacts()).map(contact -> contact - x),
                        DoubleStream.of(settings.layers())
                                .map(layer -> layer - layout.site().depth(electrode)))
                .map(Math::abs)
                .filter(distance -> distance > 0.02 * layout.spacing())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Edges that grow from the electrodes. The removal of a singularity assumes uniform ground for a few cells round it, so
     * an electrode near an interface gets shorter edges.
     *
     * @param foci the two coordinates of each point from which edges grow, the electrodes first
     */
    static SizeFunction graded(Grading grading, double[] foci, double[] clearances, double share) {
        SizeFunction usual = grading.towards(foci);
        int[] near = IntStream.range(0, clearances.length)
                .filter(e -> share * clearances[e] < grading.edgeSize())
                .toArray();
        return (x, y) -> {
            double size = usual.at(x, y);
            for (int e : near) {
                size = Math.min(
                        size,
                        share * clearances[e]
                                + 0.5 * grading.growth() * Math.hypot(x - foci[2 * e], y - foci[2 * e + 1]));
            }
            return size;
        };
    }

    /** The region of interest's width beyond the electrodes. Boreholes see further sideways. */
    static double margin(SurveyGeometry layout, NeumannTables.Meshing settings) {
        return settings.margin() * Math.max(layout.spacing(), 0.08 * layout.deepest());
    }
}
