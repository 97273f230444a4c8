package org.calderon.model.cem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.calderon.api.Limit;
import org.calderon.api.Settings;
import org.calderon.api.model.Setup;
import org.calderon.fem.SolverMemory;
import org.calderon.mesh.Arc;
import org.calderon.mesh.Extrusion;
import org.calderon.mesh.Grading;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.Outline;

/**
 * The rings of electrodes on a cylinder that stands on z = 0. All rings are alike, and their electrodes are numbered one
 * ring after another.
 *
 * @param arcs the electrodes of the first ring, seen from above
 * @param centres the z of each ring
 * @param electrodeHeight how far an electrode extends along z
 * @param height that of the cylinder
 */
record ElectrodeRings(List<Arc> arcs, double[] centres, double electrodeHeight, double height) {
    /** Levels nearer than this share of the cylinder's height are one. */
    private static final double TOLERANCE = 1e-6;

    /** The data, if there are any, fix the number of electrodes. */
    static ElectrodeRings of(Outline outline, Setup setup, Optional<Integer> measured) {
        double height = setup.settings("model").as(CemTables.Body.class).height();
        if (height == 0) {
            throw setup.settings("model").error("height", "is 0, but a cylinder needs one", "Give it in metres");
        }
        Settings settings = setup.settings("electrodes");
        CemTables.Electrodes table = settings.as(CemTables.Electrodes.class);
        double[] centres = settings.has("rings") ? table.rings() : new double[] {height / 2};
        if (centres.length == 0 || measured.orElse(0) % centres.length != 0) {
            throw settings.error(
                    "rings",
                    "lists " + centres.length + " rings"
                            + measured.map(count -> ", which cannot share the data's " + count + " electrodes equally")
                                    .orElse(""),
                    "Give the height of each ring above the bottom, as in [0.1, 0.2]");
        }
        double[] sorted = Arrays.stream(centres).sorted().toArray();
        double margin = Math.min(sorted[0], height - sorted[sorted.length - 1]);
        double spacing = IntStream.range(1, sorted.length)
                .mapToDouble(k -> sorted[k] - sorted[k - 1])
                .min()
                .orElse(2 * height);
        if (!(margin > TOLERANCE * height && spacing > TOLERANCE * height)) {
            throw settings.error(
                    "rings",
                    "is " + Arrays.toString(centres),
                    "Give different heights between 0, the bottom, and model.height, which is " + height + " m");
        }
        List<Arc> arcs = ElectrodePositions.arcs(outline, setup, measured.map(count -> count / centres.length));
        Limit.EIT_ELECTRODES.check(
                (double) arcs.size() * centres.length, settings.place("rings"), "Use fewer rings, or fewer in each");
        double extent = settings.has("height")
                ? table.height()
                : Math.min(ElectrodePositions.narrowest(arcs), Math.min(margin, spacing / 2));
        if (extent > 2 * margin + TOLERANCE * height || extent > spacing - TOLERANCE * height) {
            throw settings.error(
                    "height",
                    "is " + extent + " m, so "
                            + (extent > 2 * margin ? "a ring juts out of the cylinder" : "rings meet"),
                    String.format(
                            Locale.ROOT,
                            "Keep it under %.4g m, or move electrodes.rings",
                            Math.min(2 * margin, spacing)));
        }
        return new ElectrodeRings(arcs, centres, extent, height);
    }

    /** The least distance across any electrode, from edge to edge. One of full height has upright edges only. */
    double narrowest() {
        double width = ElectrodePositions.narrowest(arcs);
        return electrodeHeight < (1 - TOLERANCE) * height ? Math.min(width, electrodeHeight) : width;
    }

    static void requireRoom(double nodes, Settings meshing) {
        Limit.CYLINDER_NODES.check(nodes, SolverMemory.leastOfNode(3), meshing.place("size"), MeshedBody.COARSEN);
    }

    /** Extrudes a plan that carries the arcs, with levels on the electrodes' edges. Electrode l, from 1, gets tag l. */
    Mesh mesh(Mesh plan, Grading grading, Settings meshing) {
        requireRoom(plan.nodeCount() * height / grading.size(), meshing);
        double[] edges = Arrays.stream(centres)
                .flatMap(z -> DoubleStream.of(z - electrodeHeight / 2, z + electrodeHeight / 2))
                .filter(z -> Math.min(z, height - z) > TOLERANCE * height)
                .toArray();
        double[] levels = Extrusion.levels(
                DoubleStream.concat(DoubleStream.of(0, height), Arrays.stream(edges))
                        .sorted()
                        .toArray(),
                z -> grading.sizeAt(Arrays.stream(edges)
                        .map(edge -> Math.abs(z - edge))
                        .min()
                        .orElse(Double.MAX_VALUE)));
        requireRoom((double) levels.length * plan.nodeCount(), meshing);
        return Extrusion.mesh(plan, levels, new Extrusion.Tags(0, 0, (tag, layer) -> {
            double z = (levels[layer] + levels[layer + 1]) / 2;
            return IntStream.range(0, centres.length)
                    .filter(ring -> Math.abs(z - centres[ring]) < electrodeHeight / 2)
                    .map(ring -> ring * arcs.size() + tag)
                    .findFirst()
                    .orElse(0);
        }));
    }
}
