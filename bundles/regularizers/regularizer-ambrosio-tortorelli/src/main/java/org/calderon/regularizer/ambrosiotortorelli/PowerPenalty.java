package org.calderon.regularizer.ambrosiotortorelli;

import java.util.Optional;
import org.calderon.api.inverse.Penalty;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/**
 * ∫ (2g²/p)((1 + |∇u|²/g²)^(p/2) − 1) + residual·|∇u|², which is ∫ |∇u|² for gradients well below g and grows as their
 * power p above it. At p = 1 it is a smoothed total variation, and convex. At p = −2 it is the Ambrosio–Tortorelli
 * functional with an edge field of no width. Lowering p step by step is the graduated non-convexity of Blake and
 * Zisserman, "Visual reconstruction".
 *
 * @param knee g²
 */
record PowerPenalty(P1Space space, double knee, double power, double residual) implements Penalty {

    @Override
    public double value(double[] u) {
        double[] squares = space.squaredGradients(u);
        return Vectors.dot(space.geometry().volumes(), Vectors.of(squares.length, cell -> {
            double log = Math.log1p(squares[cell] / knee);
            return knee * (power == 0 ? log : 2 / power * Math.expm1(power / 2 * log)) + residual * squares[cell];
        }));
    }

    @Override
    public double[] gradient(double[] u) {
        return laggedDiffusion(u).times(u);
    }

    @Override
    public Optional<SparseMatrix> curvature(double[] u) {
        return Optional.of(laggedDiffusion(u));
    }

    private SparseMatrix laggedDiffusion(double[] u) {
        double[] squares = space.squaredGradients(u);
        return space.stiffness(Vectors.of(
                squares.length, cell -> 2 * (Math.pow(1 + squares[cell] / knee, power / 2 - 1) + residual)));
    }
}
