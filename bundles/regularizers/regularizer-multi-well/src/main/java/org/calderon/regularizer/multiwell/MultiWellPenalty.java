package org.calderon.regularizer.multiwell;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.calderon.api.inverse.Penalty;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/**
 * R(u) = ∫ |∇φ| + (wells·|φ|(1 − φ²)² + area·|φ|)/size + rim·∮ |φ|, with each absolute value smoothed. The phase φ is tanh t,
 * plus a little of t = (u − prior)/contrast so that no contrast is quite free.
 *
 * @param saturating if false, φ is t itself and there are no wells, which makes R convex
 */
record MultiWellPenalty(
        WeightedMeasures measures, double contrast, double wells, double area, double rim, boolean saturating)
        implements Penalty {
    private static final double LEAK = 0.15;
    private static final double FLAT_GRADIENT = 0.2;
    private static final double FLAT_VALUE = 0.03;

    @Override
    public double value(double[] u) {
        double[] phase = phase(u);
        double beta = FLAT_GRADIENT / measures.size();
        double outlines = Vectors.dot(
                Vectors.product(
                        measures.cellWeights(), measures.space().geometry().volumes()),
                Arrays.stream(measures.space().squaredGradients(phase))
                        .map(square -> Math.sqrt(square + beta * beta) - beta)
                        .toArray());
        return outlines
                + Vectors.sum(Vectors.of(
                        u.length, node -> cost(node, level(u, node)) * (magnitude(phase[node]) - FLAT_VALUE)));
    }

    @Override
    public double[] gradient(double[] u) {
        double[] phase = phase(u);
        double[] flux = diffusion(phase).times(phase);
        return Vectors.of(u.length, node -> {
            double level = level(u, node);
            double magnitude = magnitude(phase[node]);
            double wellSlope = -4 * level * Math.pow(1 - level * level, 2) / contrast * wellWeight(node);
            return slope(level) * (flux[node] + cost(node, level) * phase[node] / magnitude)
                    + wellSlope * (magnitude - FLAT_VALUE);
        });
    }

    /** Each absolute value is replaced by the parabola that touches it from above. */
    @Override
    public Optional<SparseMatrix> curvature(double[] u) {
        double[] phase = phase(u);
        double[] slopes = Vectors.of(u.length, node -> slope(level(u, node)));
        SparseMatrix inPhase = diffusion(phase)
                .plusScaled(
                        1,
                        SparseMatrix.diagonal(Vectors.of(
                                u.length, node -> cost(node, level(u, node)) / magnitude(phase[node]))));
        return Optional.of(inPhase.rowsScaled(slopes).transpose().rowsScaled(slopes));
    }

    @Override
    public List<Penalty> relaxations() {
        return saturating ? List.of(new MultiWellPenalty(measures, contrast, 0, area, rim, false)) : List.of();
    }

    private double[] phase(double[] u) {
        return Vectors.of(
                u.length,
                node -> (1 - LEAK) * level(u, node)
                        + (saturating ? LEAK : 1) * (u[node] - measures.prior()[node]) / contrast);
    }

    /** tanh t, or 0 if the phase does not saturate. */
    private double level(double[] u, int node) {
        return saturating ? Math.tanh((u[node] - measures.prior()[node]) / contrast) : 0;
    }

    /** The derivative of the phase by u. */
    private double slope(double level) {
        return (1 - (1 - LEAK) * level * level) / contrast;
    }

    /** What |φ| is multiplied by at a node. */
    private double cost(int node, double level) {
        return wellWeight(node) * Math.pow(1 - level * level, 2)
                + area * measures.masses()[node] / measures.size()
                + rim * measures.surface()[node];
    }

    private double wellWeight(int node) {
        return wells * measures.masses()[node] / measures.size();
    }

    private static double magnitude(double phase) {
        return Math.sqrt(phase * phase + FLAT_VALUE * FLAT_VALUE);
    }

    private SparseMatrix diffusion(double[] phase) {
        double beta = FLAT_GRADIENT / measures.size();
        return measures.space()
                .stiffness(Vectors.product(
                        measures.cellWeights(),
                        Arrays.stream(measures.space().squaredGradients(phase))
                                .map(square -> 1 / Math.sqrt(square + beta * beta))
                                .toArray()));
    }
}
