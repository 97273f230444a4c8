package org.calderon.optimizer.gaussnewton;

import java.util.Arrays;
import org.calderon.api.inverse.Bounds;
import org.calderon.descent.Factorizer;
import org.calderon.descent.Iterate;
import org.calderon.linalg.Vectors;

/**
 * Minimises the quadratic model within the bounds by a few passes of the primal-dual active set method. Merely clipping
 * the free step would spoil it, because the other entries count on the clipped ones.
 */
record BoundedStep(NewtonSystem system, Iterate current, Bounds bounds) {
    private static final int MAX_PASSES = 5;

    double[] solve() {
        double[] x = current.x();
        double[] gradient = current.gradient();
        boolean[] fixed = bounds.binding(x, gradient);
        double[] free = system.solve(Vectors.scaled(-1, gradient), fixed);
        double[] step = free;
        double[] best = free;
        double least = 0;
        for (int pass = 1; ; pass++) {
            double[] target = Vectors.plus(x, step);
            double[] reached = bounds.project(target);
            if (pass == 1 && Arrays.equals(reached, target)) {
                return free;
            }
            double[] clipped = Vectors.minus(reached, x);
            double model = Vectors.dot(clipped, Vectors.plusScaled(gradient, 0.5, system.times(clipped)));
            if (model < least) {
                least = model;
                best = clipped;
            }
            double[] slope = Vectors.plus(gradient, system.times(step));
            double unclipped = 0.5 * Vectors.dot(step, Vectors.plus(gradient, slope));
            if (pass == MAX_PASSES || model <= 0.95 * unclipped) {
                return best;
            }
            boolean[] held = new boolean[x.length];
            for (int i = 0; i < x.length; i++) {
                boolean onLower = reached[i] - bounds.lower()[i] < bounds.upper()[i] - reached[i];
                held[i] = fixed[i] ? onLower == (slope[i] >= 0) : reached[i] != target[i];
            }
            fixed = held;
            double[] toBounds = Vectors.minus(clipped, Factorizer.free(clipped, held));
            step = Vectors.plus(
                    toBounds, system.solve(Vectors.scaled(-1, Vectors.plus(gradient, system.times(toBounds))), held));
        }
    }
}
