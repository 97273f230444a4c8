package org.calderon.internal.inversion;

import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.calderon.api.inverse.Penalty;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** Stands in for the Hessian of a penalty that gives none: a·mass + b·stiffness, matched along two directions. */
final class FittedCurvature {
    private static final double PROBE = 1e-4;

    private FittedCurvature() {}

    static SparseMatrix of(Penalty penalty, P1Space space, double[] u, double scale) {
        double[] gradient = penalty.gradient(u);
        ToDoubleFunction<double[]> bend = v -> {
            double step = PROBE * scale;
            return Math.max(
                    0,
                    Vectors.dot(v, Vectors.minus(penalty.gradient(Vectors.plusScaled(u, step, v)), gradient)) / step);
        };
        ToDoubleBiFunction<SparseMatrix, double[]> form = (matrix, v) -> Vectors.dot(v, matrix.times(v));

        // The stiffness does not see a constant, and outweighs the mass on noise.
        double[] constant = Vectors.filled(u.length, 1);
        double[] noise = new Random(1).doubles(u.length, -1, 1).toArray();
        double a = bend.applyAsDouble(constant) / form.applyAsDouble(space.mass(), constant);
        double b = (bend.applyAsDouble(noise) - a * form.applyAsDouble(space.mass(), noise))
                / form.applyAsDouble(space.stiffness(), noise);
        return space.mass().scaled(a).plusScaled(Math.max(0, b), space.stiffness());
    }
}
