package org.calderon.internal.inversion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.calderon.api.model.Discretization;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.Field;
import org.calderon.api.model.Readings;
import org.calderon.api.model.Simulator;
import org.calderon.api.model.Solution;
import org.calderon.fem.P1Space;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;

/** A toy experiment: local means of the square of a field on the unit square, each read twice. */
record Blur(Mesh mesh, double jacobianError) implements Experiment {
    static final int SITES = 25;

    Blur(int divisions) {
        this(StructuredMesh.box(new double[2], new double[] {1, 1}, new int[] {divisions, divisions}), 0);
    }

    @Override
    public List<Field> fields() {
        return List.of(new Field("u", "", 1, 0.01, 100));
    }

    @Override
    public Discretization discretization() {
        return Discretization.of(mesh);
    }

    @Override
    public Readings readings() {
        return new Readings("mean", "", new int[2 * SITES], Map.of());
    }

    @Override
    public Optional<SparseMatrix> readout() {
        SparseBuilder twice = new SparseBuilder(2 * SITES, SITES);
        IntStream.range(0, 2 * SITES).forEach(i -> twice.add(i, i % SITES, 1));
        return Optional.of(twice.build());
    }

    @Override
    public Simulator on(Mesh on) {
        double[] mass = P1Space.on(on).lumpedMass();
        DenseMatrix kernel = new DenseMatrix(SITES, on.nodeCount());
        for (int site = 0; site < SITES; site++) {
            double[] centre = {(site % 5) / 4.0, Math.floorDiv(site, 5) / 4.0};
            for (int node = 0; node < mass.length; node++) {
                kernel.set(
                        site,
                        node,
                        10
                                * mass[node]
                                * Math.exp(-20 * Math.pow(Vectors.norm(Vectors.minus(on.point(node), centre)), 2)));
            }
        }
        return u -> new Solution() {
            @Override
            public double[] response() {
                return kernel.times(Vectors.product(u, u));
            }

            @Override
            public double[] times(double[] v) {
                return Vectors.scaled(2 + jacobianError, kernel.times(Vectors.product(u, v)));
            }

            @Override
            public double[] transposeTimes(double[] w) {
                return Vectors.scaled(2, Vectors.product(u, kernel.transposeTimes(w)));
            }
        };
    }
}
