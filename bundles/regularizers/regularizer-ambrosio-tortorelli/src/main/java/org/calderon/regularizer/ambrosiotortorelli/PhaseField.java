package org.calderon.regularizer.ambrosiotortorelli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calderon.api.inverse.Penalty;
import org.calderon.api.inverse.Split;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.SymbolicCholesky;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The functional on one mesh, with the edge field z eliminated. For a given u it is quadratic in z, so z is one sparse
 * solve, and by the envelope theorem the gradient by u is that at fixed z. Terms in z² are integrated by the vertex rule,
 * which keeps z between 0 and 1 on a Delaunay mesh.
 */
final class PhaseField implements Penalty {
    private final P1Space space;
    private final double lambda;
    private final double well;
    private final double residual;
    private final double[] powers;
    private final double pathResidual;
    private final SymbolicCholesky analysis;
    private @Nullable State latest;

    /** A field with its best edge field, and the factor z² + residual of its squared gradient on each cell. */
    @SuppressWarnings("ArrayRecordComponent")
    private record State(double[] u, double[] z, double[] diffusivity) {}

    PhaseField(P1Space space, double lambda, double alpha, double residual, double[] powers, double pathResidual) {
        this.pathResidual = Math.max(residual, pathResidual);
        this.powers = powers;
        this.space = space;
        this.lambda = lambda;
        this.well = alpha * alpha / (4 * lambda);
        this.residual = residual;
        this.analysis = SymbolicCholesky.analyze(space.pattern());
    }

    @Override
    public double value(double[] u) {
        State state = at(u);
        double[] volumes = space.geometry().volumes();
        double[] depth = Vectors.of(u.length, node -> 1 - state.z()[node]);
        return Vectors.dot(volumes, Vectors.product(state.diffusivity(), space.squaredGradients(u)))
                + lambda * Vectors.dot(volumes, space.squaredGradients(depth))
                + well * Vectors.dot(space.lumpedMass(), Vectors.product(depth, depth));
    }

    @Override
    public double[] gradient(double[] u) {
        return hessianAtFixedEdges(u).times(u);
    }

    /** The quadratic at fixed z lies above R and touches it at u, so a step that lowers the one lowers the other. */
    @Override
    public Optional<SparseMatrix> curvature(double[] u) {
        return Optional.of(hessianAtFixedEdges(u));
    }

    /** An edge can hardly move once it has formed, so the edges are found by penalties that hold them less firmly. */
    @Override
    public List<Penalty> relaxations() {
        List<Penalty> path = new ArrayList<>();
        for (double power : powers) {
            path.add(new PowerPenalty(space, well, power, pathResidual));
        }
        if (pathResidual > residual) {
            path.add(new PhaseField(space, lambda, 2 * Math.sqrt(lambda * well), pathResidual, new double[0], 0));
        }
        return path;
    }

    /** The edge field is z itself: 1 where u is smooth and 0 on its edges. */
    @Override
    public Map<String, double[]> auxiliaryFields(double[] u) {
        double[] z = at(u).z();
        return Map.of("edges", Vectors.of(z.length, node -> Math.min(1, Math.max(0, z[node]))));
    }

    @Override
    public Optional<Split> split(double[] u) {
        return Optional.of(new EdgeSplit(space, lambda, well, residual, u, at(u).z()));
    }

    private SparseMatrix hessianAtFixedEdges(double[] u) {
        return space.stiffness(Vectors.scaled(2, at(u).diffusivity()));
    }

    /** Solves −λΔz + (|∇u|² + α²/4λ) z = α²/4λ, unless u is the field of the last call. */
    private State at(double[] u) {
        if (latest == null || !Arrays.equals(latest.u(), u)) {
            double[] pull = Vectors.scaled(well, space.lumpedMass());
            double[] push = space.cellMean()
                    .transposeTimes(Vectors.product(space.geometry().volumes(), space.squaredGradients(u)));
            double[] z = analysis.factor(
                            SparseMatrix.diagonal(Vectors.plus(pull, push)).plusScaled(lambda, space.stiffness()))
                    .solve(pull);
            latest = new State(
                    u.clone(), z, space.cellMean().times(Vectors.of(z.length, node -> z[node] * z[node] + residual)));
        }
        return latest;
    }
}
