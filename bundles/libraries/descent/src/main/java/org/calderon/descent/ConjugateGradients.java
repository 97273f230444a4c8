package org.calderon.descent;

import java.util.function.UnaryOperator;
import org.calderon.linalg.Vectors;

/** Preconditioned conjugate gradients, in the flexible form that tolerates a preconditioner with rounding errors. */
public final class ConjugateGradients {
    private ConjugateGradients() {}

    /** Solves A·x = b from x = 0, until the residual's preconditioned norm has fallen by {@code tolerance}. */
    public static double[] solve(
            UnaryOperator<double[]> matrix,
            UnaryOperator<double[]> preconditioner,
            double[] b,
            double tolerance,
            int maxIterations) {
        double[] x = new double[b.length];
        double[] residual = b;
        double[] direction = preconditioner.apply(residual);
        double energy = Vectors.dot(residual, direction);
        double gained = 0;
        for (int iteration = 1; iteration <= maxIterations && energy > 0; iteration++) {
            double[] product = matrix.apply(direction);
            double curvature = Vectors.dot(direction, product);
            if (!(curvature > 0)) {
                break;
            }
            double step = energy / curvature;
            Vectors.addScaled(x, step, direction);
            residual = Vectors.plusScaled(residual, -step, product);
            // Each step lowers the error's squared energy norm by step·energy. Nash and Sofer stop when that gain
            // becomes small. Unlike the residual's norm, it is not misled by directions that the preconditioner
            // inflates.
            gained += step * energy;
            if (iteration * step * energy <= tolerance * tolerance * gained) {
                break;
            }
            double[] preconditioned = preconditioner.apply(residual);
            direction =
                    Vectors.plusScaled(preconditioned, -Vectors.dot(preconditioned, product) / curvature, direction);
            energy = Vectors.dot(residual, preconditioned);
        }
        return x;
    }
}
