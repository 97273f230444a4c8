package org.example.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calderon.api.Name;
import org.calderon.api.model.Discretization;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.Field;
import org.calderon.api.model.ForwardModel;
import org.calderon.api.model.Readings;
import org.calderon.api.model.Setup;
import org.calderon.api.model.Simulator;
import org.calderon.api.model.Solution;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Grading;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.Outline;
import org.calderon.mesh.PlanarMesher;
import org.calderon.mesh.PointLocator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Straight-ray tomography: each reading is the integral of the attenuation between two sensors on a disc's rim. */
@Component
@Name("old-model")
@Designate(ocd = OldModel.Config.class)
public final class OldModel implements ForwardModel {
    /** The keys of a study's table [model]. */
    @ObjectClassDefinition(description = "Attenuation along straight rays through a disc")
    public @interface Config {
        @AttributeDefinition(description = "The radius of the disc [m]", min = "1e-6")
        double radius() default 0.1;

        @AttributeDefinition(description = "The number of sensors", min = "3", max = "128")
        int sensors() default 16;

        @AttributeDefinition(description = "The length of the mesh's edges, in radii", min = "0.01", max = "0.5")
        double size() default 0.1;
    }

    @Override
    public Experiment prepare(Setup setup) {
        return new Rays(setup.settings("model").as(Config.class));
    }

    /** The body and its sensors, before any mesh is fixed. */
    static final class Rays implements Experiment {
        private static final int SAMPLES = 100;

        private final Config config;
        private final Outline rim;
        private final List<int[]> pairs = new ArrayList<>();

        Rays(Config config) {
            this.config = config;
            this.rim = Outline.disc(config.radius());
            for (int from = 0; from < config.sensors(); from++) {
                for (int to = from + 1; to < config.sensors(); to++) {
                    pairs.add(new int[] {from, to});
                }
            }
        }

        @Override
        public List<Field> fields() {
            return List.of(new Field("attenuation", "1/m", 10, 1e-3, 1e5));
        }

        @Override
        public Discretization discretization() {
            Mesh mesh = mesh(config.size());
            return new Discretization(mesh, mesh, rim.boundary());
        }

        @Override
        public Optional<Mesh> simulationMesh() {
            return Optional.of(mesh(0.37 * config.size()));
        }

        @Override
        public Readings readings() {
            int[] sources = pairs.stream().mapToInt(pair -> pair[0]).toArray();
            double[] receivers = pairs.stream().mapToDouble(pair -> pair[1] + 1).toArray();
            return new Readings("absorbance", "", sources, Map.of("receiver", receivers));
        }

        /** Integrates along each ray by the midpoint rule, which gives one matrix for the mesh. */
        @Override
        public Simulator on(Mesh mesh) {
            double[] points = new double[2 * SAMPLES * pairs.size()];
            SparseBuilder sums = new SparseBuilder(pairs.size(), SAMPLES * pairs.size());
            for (int ray = 0; ray < pairs.size(); ray++) {
                double[] from = sensor(pairs.get(ray)[0]);
                double[] chord = Vectors.minus(sensor(pairs.get(ray)[1]), from);
                for (int k = 0; k < SAMPLES; k++) {
                    int sample = ray * SAMPLES + k;
                    System.arraycopy(Vectors.plusScaled(from, (k + 0.5) / SAMPLES, chord), 0, points, 2 * sample, 2);
                    sums.add(ray, sample, Vectors.norm(chord) / SAMPLES);
                }
            }
            SparseMatrix integrals = sums.build().times(new PointLocator(mesh).interpolation(points));
            return attenuation -> new Projection(integrals.times(attenuation), integrals);
        }

        private double[] sensor(int number) {
            return rim.pointAt(number * rim.length() / config.sensors());
        }

        private Mesh mesh(double size) {
            double edge = size * config.radius();
            return PlanarMesher.mesh(rim, List.of(), new Grading(edge, edge, 1));
        }
    }

    /** The readings and their derivative. This model is linear; in others the derivative depends on the field. */
    private record Projection(double[] response, SparseMatrix derivative) implements Solution {
        @Override
        public double[] times(double[] change) {
            return derivative.times(change);
        }

        @Override
        public double[] transposeTimes(double[] weights) {
            return derivative.transposeTimes(weights);
        }
    }
}
