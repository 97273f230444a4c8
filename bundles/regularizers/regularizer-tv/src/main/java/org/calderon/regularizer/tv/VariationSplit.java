package org.calderon.regularizer.tv;

import org.calderon.api.inverse.Split;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** ∫ |∇u| with no smoothing: K is the gradient on each cell, and F sums its lengths times the cells' volumes. */
final class VariationSplit implements Split {
    /** Cells whose slope is under this share of the mean slope all get about the same step. */
    private static final double FLAT = 0.3;

    private final P1Space space;
    private final int dimension;
    private final double[] volumes;
    private final double[] start;
    private final double[] steps;

    /** The least slope stands in for the mean slope of a field that has next to none. */
    VariationSplit(P1Space space, double[] u, double leastSlope) {
        this.space = space;
        this.dimension = space.mesh().dimension();
        this.volumes = space.geometry().volumes();
        this.start = u;
        double[] slopes = lengths(space.gradient().times(u));
        double flat = Math.max(leastSlope, FLAT * Vectors.dot(volumes, slopes) / Vectors.sum(volumes));
        this.steps = Vectors.of(
                volumes.length * dimension, i -> volumes[i / dimension] / Math.max(flat, slopes[i / dimension]));
    }

    @Override
    public double[] start() {
        return start;
    }

    @Override
    public double[] inner(double[] q) {
        return space.gradient().times(q);
    }

    @Override
    public SparseMatrix derivative(double[] q) {
        return space.gradient();
    }

    @Override
    public double outer(double[] k) {
        return Vectors.dot(volumes, lengths(k));
    }

    @Override
    public double[] dual() {
        return Vectors.product(steps, inner(start));
    }

    @Override
    public double[] steps() {
        return steps;
    }

    /** F* confines each cell's vector to a ball whose radius is the cell's volume. */
    @Override
    public double[] conjugateProx(double[] y) {
        double[] lengths = lengths(y);
        return Vectors.of(y.length, i -> y[i] / Math.max(1, lengths[i / dimension] / volumes[i / dimension]));
    }

    private double[] lengths(double[] vectors) {
        return Vectors.of(volumes.length, cell -> {
            double square = 0;
            for (int a = cell * dimension; a < (cell + 1) * dimension; a++) {
                square += vectors[a] * vectors[a];
            }
            return Math.sqrt(square);
        });
    }
}
