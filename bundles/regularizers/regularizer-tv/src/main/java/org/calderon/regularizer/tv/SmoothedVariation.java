package org.calderon.regularizer.tv;

import java.util.Optional;
import org.calderon.api.inverse.Penalty;
import org.calderon.api.inverse.Split;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/** The smoothed total variation of piecewise linear fields on one mesh. */
final class SmoothedVariation implements Penalty {
    private final P1Space space;
    private final double beta;
    private final int dimension;
    private final double[] dual;
    private double @Nullable [] earlierSlopes;

    SmoothedVariation(P1Space space, double beta) {
        this.space = space;
        this.beta = beta;
        this.dimension = space.mesh().dimension();
        this.dual = new double[space.mesh().cellCount() * dimension];
    }

    @Override
    public double value(double[] u) {
        double[] squares = space.squaredGradients(u);
        // This form of √(s + β²) − β does not cancel where the field is flat.
        return Vectors.dot(
                space.geometry().volumes(),
                Vectors.of(squares.length, cell -> squares[cell] / (Math.sqrt(squares[cell] + beta * beta) + beta)));
    }

    @Override
    public double[] gradient(double[] u) {
        double[] slopes = space.gradient().times(u);
        double[] volumes = space.geometry().volumes();
        for (int cell = 0; cell < volumes.length; cell++) {
            double factor = volumes[cell] / length(slopes, cell);
            for (int a = cell * dimension; a < (cell + 1) * dimension; a++) {
                slopes[a] *= factor;
            }
        }
        return space.gradient().transposeTimes(slopes);
    }

    /**
     * The matrix of Chan, Golub and Mulet, "A nonlinear primal-dual method for total variation-based image restoration":
     * (I − w·∇uᵀ/|∇u|)/|∇u|, made symmetric, where w follows ∇u/|∇u| by Newton steps of its own. It begins as the safe
     * lagged diffusivity, with w = 0, and ends as the Hessian.
     */
    @Override
    public Optional<SparseMatrix> curvature(double[] u) {
        double[] slopes = space.gradient().times(u);
        if (earlierSlopes != null) {
            stepDual(earlierSlopes, slopes);
        }
        earlierSlopes = slopes;
        double[] tensors = new double[slopes.length * dimension];
        for (int first = 0; first < slopes.length; first += dimension) {
            double length = length(slopes, first / dimension);
            for (int a = first; a < first + dimension; a++) {
                for (int b = first; b < first + dimension; b++) {
                    tensors[a * dimension + b - first] =
                            ((a == b ? 1 : 0) - 0.5 * (dual[a] * slopes[b] + dual[b] * slopes[a]) / length) / length;
                }
            }
        }
        return Optional.of(space.anisotropicStiffness(tensors));
    }

    @Override
    public Optional<Split> split(double[] u) {
        return Optional.of(new VariationSplit(space, u, 0.1 * beta));
    }

    /** Linearises w·|∇u| = ∇u about the earlier iterate, and keeps w inside the unit ball. */
    private void stepDual(double[] before, double[] after) {
        for (int first = 0; first < after.length; first += dimension) {
            double length = length(before, first / dimension);
            double growth = 0;
            for (int a = first; a < first + dimension; a++) {
                growth += before[a] * (after[a] - before[a]) / length;
            }
            double square = 0;
            for (int a = first; a < first + dimension; a++) {
                dual[a] = (after[a] - dual[a] * growth) / length;
                square += dual[a] * dual[a];
            }
            for (int a = first; a < first + dimension; a++) {
                dual[a] /= Math.max(1, Math.sqrt(square) / 0.99);
            }
        }
    }

    /** √(|∇u|² + β²) on one cell. */
    private double length(double[] slopes, int cell) {
        double square = beta * beta;
        for (int a = cell * dimension; a < (cell + 1) * dimension; a++) {
            square += slopes[a] * slopes[a];
        }
        return Math.sqrt(square);
    }
}
