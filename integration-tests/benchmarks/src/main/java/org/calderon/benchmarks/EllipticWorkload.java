package org.calderon.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.model.Discretization;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.ForwardModel;
import org.calderon.api.model.Simulator;
import org.calderon.internal.truth.Simulation;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Bisection;
import org.calderon.mesh.Mesh;
import org.calderon.model.cem.CemModel;
import org.calderon.model.neumann.NeumannModel;
import org.calderon.testing.samples.SampleSetup;

/** A forward problem of an electrode model, on its own mesh refined to a size. The first mesh's readings check the answer. */
abstract class EllipticWorkload implements Workload {
    private static final Map<String, Object> DISC =
            Map.of("electrodes.count", 16, "mesh.size", 0.05, "mesh.electrode_edges", 4);
    private static final Map<String, Object> CYLINDER = Map.of(
            "model.shape",
            "cylinder",
            "model.radius",
            0.1,
            "model.height",
            0.2,
            "electrodes.rings",
            List.of(0.07, 0.13),
            "electrodes.count",
            8,
            "electrodes.width",
            0.035,
            "electrodes.height",
            0.025,
            "mesh.size",
            0.05,
            "mesh.electrode_edges",
            2);

    private final ForwardModel model;
    private final Map<String, ?> settings;
    private final boolean afresh;

    /** With {@code afresh} the time includes what an inversion does once for each mesh, such as the ordering. */
    EllipticWorkload(ForwardModel model, Map<String, ?> settings, boolean afresh) {
        this.model = model;
        this.settings = settings;
        this.afresh = afresh;
    }

    static final class Disc extends EllipticWorkload {
        Disc() {
            super(new CemModel(), DISC, true);
        }
    }

    static final class DiscAgain extends EllipticWorkload {
        DiscAgain() {
            super(new CemModel(), DISC, false);
        }
    }

    static final class Cylinder extends EllipticWorkload {
        Cylinder() {
            super(new CemModel(), CYLINDER, true);
        }
    }

    static final class CylinderAgain extends EllipticWorkload {
        CylinderAgain() {
            super(new CemModel(), CYLINDER, false);
        }
    }

    /** Point sources over a section, with quadratic elements. */
    static final class Section extends EllipticWorkload {
        Section() {
            super(new NeumannModel(), Map.of("survey.electrodes", 24, "survey.spacing", 1), true);
        }
    }

    static final class Volume extends EllipticWorkload {
        Volume() {
            super(
                    new NeumannModel(),
                    Map.of(
                            "survey.electrodes",
                            6,
                            "survey.lines",
                            4,
                            "survey.spacing",
                            1,
                            "mesh.order",
                            1,
                            "mesh.size",
                            2),
                    true);
        }
    }

    @Override
    public Prepared prepare(int size) {
        Experiment experiment = model.prepare(SampleSetup.of(settings));
        Mesh mesh = refined(experiment.discretization(), size);
        Mesh first = experiment.discretization().forward();
        double[] expected =
                experiment.on(first).solve(parameters(experiment, first)).response();
        double[] parameters = parameters(experiment, mesh);
        Optional<Simulator> kept = afresh ? Optional.empty() : Optional.of(experiment.on(mesh));
        return new Prepared(mesh.nodeCount(), () -> {
            double[] found =
                    kept.orElseGet(() -> experiment.on(mesh)).solve(parameters).response();
            double change = Vectors.norm(Vectors.minus(found, expected)) / Vectors.norm(found);
            if (!(change < 0.3)) {
                throw new IllegalStateException("refinement changed the readings by " + change);
            }
        });
    }

    private static double[] parameters(Experiment experiment, Mesh mesh) {
        Estimate medium = Simulation.emptyMedium(experiment, mesh);
        return DoubleStream.concat(Arrays.stream(medium.fields().get(0)), Arrays.stream(medium.scalars()))
                .toArray();
    }

    /** Bisects cells in their order, all of them while that cannot overshoot, until the mesh has the size. */
    private static Mesh refined(Discretization start, int size) {
        Bisection bisection = Bisection.of(start.forward(), start.boundary());
        int next = 0;
        while (bisection.mesh().nodeCount() < size) {
            Mesh mesh = bisection.mesh();
            double share = Math.min(
                    1, Math.max(0.002, ((double) size / mesh.nodeCount() - 1) / (mesh.dimension() == 2 ? 3 : 12)));
            int count = (int) (share * mesh.cellCount());
            int[] marked = IntStream.range(next, next + count)
                    .map(cell -> cell % mesh.cellCount())
                    .toArray();
            next = (next + count) % mesh.cellCount();
            bisection = bisection.refine(marked).fine();
        }
        return bisection.mesh();
    }
}
