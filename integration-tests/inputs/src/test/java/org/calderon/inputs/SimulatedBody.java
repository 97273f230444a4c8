package org.calderon.inputs;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.Simulator;
import org.calderon.eit.Protocol;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.model.cem.CemModel;
import org.calderon.testing.samples.SampleSetup;

/**
 * A body with a ring of electrodes, solved by the complete electrode model with an object in either of two places.
 *
 * @param states for each place, the potential of each electrode, a column for each, under a unit current through each
 */
record SimulatedBody(String name, int electrodes, List<DenseMatrix> states) {
    /** A disc, a chest, or a cylinder up to three times as tall as its radius; objects have a tenth to ten times the conductivity. */
    static SimulatedBody of(int electrodes, Random random) {
        String shape = List.of("disc", "disc", "chest", "cylinder").get(random.nextInt(4));
        boolean solid = shape.equals("cylinder");
        double height = solid ? random.nextDouble(0.5, 3) : 1;
        double spacing = 2 * Math.PI / electrodes;
        Experiment experiment = new CemModel()
                .prepare(SampleSetup.of(Map.of(
                        "model.shape",
                        shape,
                        "model.height",
                        height,
                        "electrodes.count",
                        electrodes,
                        "electrodes.width",
                        spacing * random.nextDouble(0.2, 0.6),
                        "electrodes.impedance",
                        spacing * Math.pow(10, random.nextDouble(-2.5, -0.5)),
                        "protocol.excitation",
                        "against-first",
                        "protocol.measurement",
                        "single",
                        "protocol.amplitude",
                        1,
                        "mesh.size",
                        solid ? 0.15 : 0.04,
                        "mesh.electrode_edges",
                        solid ? 1.5 : 3)));
        Mesh mesh = experiment.discretization().forward();
        Simulator simulator = experiment.on(mesh);
        double contrast = Math.pow(10, random.nextDouble(-1, 1));
        double radius = random.nextDouble(0.1, 0.35);
        List<DenseMatrix> states = Stream.generate(() -> {
                    double from = random.nextDouble(0.85 - radius);
                    double angle = random.nextDouble(2 * Math.PI);
                    double[] readings = experiment
                            .readout()
                            .orElseThrow()
                            .times(simulator
                                    .solve(Vectors.of(
                                            mesh.nodeCount(),
                                            node -> Math.hypot(
                                                                    mesh.point(node)[0] - from * Math.cos(angle),
                                                                    mesh.point(node)[1] - from * Math.sin(angle))
                                                            < radius
                                                    ? contrast
                                                    : 1))
                                    .response());
                    return new DenseMatrix(
                            electrodes,
                            electrodes,
                            Vectors.of(electrodes * electrodes, at -> at < electrodes ? 0 : readings[at - electrodes]));
                })
                .limit(2)
                .toList();
        return new SimulatedBody(shape, electrodes, states);
    }

    /** What a protocol reads in each state. Its weights, like its currents, must sum to zero. */
    List<double[]> readings(Protocol protocol) {
        return states.stream()
                .map(state -> Dense.multiply(
                        Dense.multiply(protocol.excitations(), state),
                        protocol.measurements().transpose()))
                .map(table -> Vectors.of(
                        protocol.readings(), i -> table.get(protocol.excitationOf()[i], protocol.measurementOf()[i])))
                .toList();
    }
}
