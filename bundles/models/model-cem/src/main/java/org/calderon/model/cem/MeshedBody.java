package org.calderon.model.cem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.api.Settings;
import org.calderon.api.io.Content;
import org.calderon.api.io.DataSet;
import org.calderon.api.io.MeshFile;
import org.calderon.api.model.Discretization;
import org.calderon.api.model.Setup;
import org.calderon.fem.SolverMemory;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Arc;
import org.calderon.mesh.Arcs;
import org.calderon.mesh.Box;
import org.calderon.mesh.CylinderBoundary;
import org.calderon.mesh.Grading;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.Outline;
import org.calderon.mesh.PlanarMesher;
import org.calderon.mesh.StructuredMesh;

/**
 * A meshed body with its electrodes.
 *
 * @param tags the facet tag of each electrode
 * @param rings into how many equal rings the electrodes fall, one after another
 * @param simulationMesh makes a finer mesh that is not nested in the forward one, where that is possible
 */
record MeshedBody(Discretization meshes, int[] tags, int rings, Supplier<Optional<Mesh>> simulationMesh) {
    static final String COARSEN = "Raise mesh.size, mesh.unknown_size or mesh.growth, or lower mesh.electrode_edges";

    /** The edges of a simulation's mesh, relative to those of the inversion. */
    private static final double FINER = 0.45;

    /** The same in 3D, where it gives about four times the nodes. */
    private static final double FINER_IN_3D = 0.6;

    int electrodes() {
        return tags.length;
    }

    /** The data, if there are any, fix the number of electrodes. */
    static MeshedBody of(Setup setup, Optional<Integer> measured) {
        try {
            return chosen(setup, measured);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    setup.settings("mesh").place("size"),
                    "the body cannot be meshed (" + e.getMessage() + ")",
                    "Check that the sizes of the body and its electrodes are in metres",
                    e);
        }
    }

    private static MeshedBody chosen(Setup setup, Optional<Integer> measured) {
        if (setup.settings("mesh").has("file")) {
            return fromFile(setup, measured);
        }
        CemTables.Shape shape = setup.settings("model").as(CemTables.Body.class).shape();
        if (shape != CemTables.Shape.RECTANGLE
                && setup.settings("mesh").as(CemTables.Meshing.class).divisions() > 0) {
            throw setup.settings("mesh")
                    .error("divisions", "is for rectangles only", "Remove it, or set model.shape = \"rectangle\"");
        }
        if (shape == CemTables.Shape.CYLINDER) {
            return cylinder(setup, measured);
        }
        for (String key : List.of("rings", "height")) {
            if (setup.settings("electrodes").has(key)) {
                throw setup.settings("electrodes")
                        .error(key, "is for cylinders only", "Remove it, or set model.shape = \"cylinder\"");
            }
        }
        return planar(setup, measured);
    }

    private static MeshedBody planar(Setup setup, Optional<Integer> measured) {
        Settings settings = setup.settings("mesh");
        CemTables.Meshing meshing = settings.as(CemTables.Meshing.class);
        CemTables.Body body = setup.settings("model").as(CemTables.Body.class);
        Outline outline = outline(setup.settings("model"));
        List<Arc> arcs = ElectrodePositions.arcs(outline, setup, measured);
        int[] tags = arcs.stream().mapToInt(Arc::tag).toArray();
        if (meshing.divisions() > 0) {
            Limit.MESH_NODES.check(
                    Math.pow((setup.simulates() ? 4 : 1) * meshing.divisions() + 1, 2),
                    SolverMemory.leastOfNode(2),
                    settings.place("divisions"),
                    "Lower mesh.divisions; data are simulated on four times as many");
            return new MeshedBody(
                    Discretization.of(grid(body.size(), meshing.divisions(), outline, arcs, settings)),
                    tags,
                    1,
                    () -> Optional.of(grid(body.size(), 4 * meshing.divisions(), outline, arcs, settings)));
        }
        double diameter = outline.length() / Math.PI;
        DoubleFunction<Grading> graded =
                factor -> grading(meshing, diameter, ElectrodePositions.narrowest(arcs), factor);
        double even = meshing.unknownSize() * diameter;
        Limit.MESH_NODES.check(
                PlanarMesher.estimateNodes(outline, arcs, graded.apply(setup.simulates() ? FINER : 1)),
                SolverMemory.leastOfNode(2),
                settings.place("size"),
                COARSEN);
        if (even > 0) {
            Limit.MESH_NODES.check(
                    PlanarMesher.estimateNodes(outline, arcs, new Grading(even, even, 1)),
                    settings.place("unknown_size"),
                    COARSEN);
        }
        Mesh forward = PlanarMesher.mesh(outline, arcs, graded.apply(1));
        Mesh unknown = even > 0 ? PlanarMesher.mesh(outline, arcs, new Grading(even, even, 1)) : forward;
        return new MeshedBody(
                new Discretization(forward, unknown, outline.boundary()),
                tags,
                1,
                () -> Optional.of(PlanarMesher.mesh(outline, arcs, graded.apply(FINER))));
    }

    private static MeshedBody cylinder(Setup setup, Optional<Integer> measured) {
        Settings settings = setup.settings("mesh");
        CemTables.Meshing meshing = settings.as(CemTables.Meshing.class);
        double radius = setup.settings("model").as(CemTables.Body.class).radius();
        Outline outline = Outline.disc(radius);
        ElectrodeRings rings = ElectrodeRings.of(outline, setup, measured);
        Grading usual = grading(meshing, 2 * radius, rings.narrowest(), 1);
        Grading finer = grading(meshing, 2 * radius, rings.narrowest(), FINER_IN_3D);
        double even = meshing.unknownSize() * 2 * radius;
        for (Grading wanted :
                List.of(setup.simulates() ? finer : usual, even > 0 ? new Grading(even, even, 1) : usual)) {
            ElectrodeRings.requireRoom(
                    PlanarMesher.estimateNodes(outline, rings.arcs(), wanted) * (1 + rings.height() / wanted.size()),
                    settings);
        }
        Mesh plan = PlanarMesher.mesh(outline, rings.arcs(), usual);
        Mesh finerPlan = PlanarMesher.mesh(outline, rings.arcs(), finer);
        Mesh forward = rings.mesh(plan, usual, settings);
        List<Mesh> plans = new ArrayList<>(List.of(plan, finerPlan));
        Mesh unknown = forward;
        if (even > 0) {
            Grading coarse = new Grading(even, even, 1);
            plans.add(PlanarMesher.mesh(outline, rings.arcs(), coarse));
            unknown = rings.mesh(plans.get(2), coarse, settings);
        }
        return new MeshedBody(
                new Discretization(forward, unknown, new CylinderBoundary(radius, 0, rings.height(), plans)),
                IntStream.rangeClosed(1, rings.centres().length * rings.arcs().size())
                        .toArray(),
                rings.centres().length,
                () -> Optional.of(rings.mesh(finerPlan, finer, settings)));
    }

    /** What the settings ask for, with all edges times a factor. */
    private static Grading grading(CemTables.Meshing meshing, double diameter, double narrowest, double factor) {
        double size = factor * meshing.size() * diameter;
        return new Grading(
                size,
                Math.min(size, factor * narrowest / meshing.electrodeEdges()),
                Math.sqrt(factor) * meshing.growth());
    }

    private static Mesh grid(double[] size, int divisions, Outline outline, List<Arc> arcs, Settings settings) {
        Mesh mesh = StructuredMesh.box(
                Vectors.scaled(-0.5, size), Vectors.scaled(0.5, size), new int[] {divisions, divisions});
        for (Arc arc : arcs) {
            for (double end : new double[] {arc.start(), arc.start() + arc.length()}) {
                double[] point = outline.pointAt(end);
                if (IntStream.range(0, 2)
                        .anyMatch(axis ->
                                Math.abs(Math.IEEEremainder((point[axis] / size[axis] + 0.5) * divisions, 1)) > 1e-6)) {
                    throw settings.error(
                            "divisions",
                            "puts no node at an end of electrode " + arc.tag(),
                            "Choose a grid that fits the electrodes, or remove it");
                }
            }
        }
        return Arcs.tag(mesh, outline, arcs);
    }

    static Outline outline(Settings settings) {
        CemTables.Body body = settings.as(CemTables.Body.class);
        return switch (body.shape()) {
            case DISC, CYLINDER -> Outline.disc(body.radius());
            case CHEST -> ChestOutline.outline(body.radius());
            case RECTANGLE -> {
                double[] size = body.size();
                if (size.length != 2) {
                    throw settings.error(
                            "size", "has " + size.length + " values", "Give the two sides, as in [0.3, 0.2]");
                }
                yield Outline.rectangle(-size[0] / 2, -size[1] / 2, size[0] / 2, size[1] / 2);
            }
            case POLYGON -> {
                try {
                    yield Outline.polygon(body.vertices());
                } catch (IllegalArgumentException e) {
                    throw settings.error(
                            "vertices",
                            "is no simple polygon: " + e.getMessage(),
                            "List three or more [x, y] in order round the body");
                }
            }
        };
    }

    private static MeshedBody fromFile(Setup setup, Optional<Integer> measured) {
        Settings settings = setup.settings("mesh");
        CemTables.Meshing meshing = settings.as(CemTables.Meshing.class);
        Content content = setup.read(Path.of(meshing.file()));
        MeshFile file = content instanceof MeshFile own
                ? own
                : (content instanceof DataSet data ? data.mesh() : Optional.<MeshFile>empty())
                        .orElseThrow(() -> settings.error(
                                "file", "holds no mesh", "Name a gmsh file, or a MAT file with a model of EIDORS"));
        int[] tags = file.electrodeTags();
        if (tags.length < 2 || tags.length != measured.orElse(tags.length)) {
            throw settings.error(
                    "file",
                    "has " + tags.length + " electrodes"
                            + measured.map(count -> ", but the data have " + count)
                                    .orElse(""),
                    "Give each electrode's boundary a physical group named electrode_1, electrode_2 and so on");
        }
        Limit.EIT_ELECTRODES.check(tags.length, settings.place("file"), "Name fewer groups as electrodes");
        Mesh read = file.mesh();
        Mesh mesh = new Mesh(
                read.dimension(),
                Vectors.scaled(meshing.scale(), read.coordinates()),
                read.cells(),
                read.facets(),
                read.facetTags());
        setup.note(String.format(
                Locale.ROOT,
                "The mesh file gives the outline (%.4g m across) and the %d electrodes",
                Box.of(mesh).extent(0),
                tags.length));
        Settings body = setup.settings("model");
        double ratio = 2 * body.as(CemTables.Body.class).radius() / Box.of(mesh).extent(0);
        if (body.has("radius") && Math.abs(ratio - 1) > 0.05) {
            setup.warn(String.format(
                    Locale.ROOT,
                    "The mesh does not have the size that model.radius gives; mesh.scale = %.3g would make it so",
                    ratio * meshing.scale()));
        }
        return IntStream.range(0, tags.length).anyMatch(l -> file.pointNode(l).isPresent())
                ? PointElectrodes.widened(mesh, file, setup)
                : new MeshedBody(Discretization.of(mesh), tags, 1, Optional::empty);
    }

    private IntStream facets(int electrode) {
        int[] facetTags = meshes.forward().facetTags();
        return IntStream.range(0, facetTags.length).filter(facet -> facetTags[facet] == tags[electrode]);
    }

    /** An electrode's length, or its area in 3D. */
    double electrodeMeasure(int electrode) {
        return facets(electrode).mapToDouble(meshes.forward()::facetMeasure).sum();
    }

    double[] electrodeCentre(int electrode) {
        Mesh mesh = meshes.forward();
        double[] centre = new double[mesh.dimension()];
        double total = electrodeMeasure(electrode) * mesh.dimension();
        facets(electrode).forEach(facet -> {
            for (int corner = 0; corner < mesh.dimension(); corner++) {
                Vectors.addScaled(centre, mesh.facetMeasure(facet) / total, mesh.point(mesh.facetNode(facet, corner)));
            }
        });
        return centre;
    }
}
