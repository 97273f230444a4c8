package org.calderon.optimizer.primaldual;

import java.util.function.IntToDoubleFunction;
import org.calderon.api.inverse.Bounds;
import org.calderon.linalg.Vectors;

/**
 * The bounds within a subproblem, as dual variables: the forces with which they push back. An entry that has a force
 * also adds its dual step to the metric, which slows that entry down. So only entries that have met a bound are watched
 * and given one. The forces carry over from one subproblem to the next.
 */
final class BoundForces {
    private final Bounds bounds;
    private final boolean[] watched;
    private final double[] forces;
    private double[] steps;

    BoundForces(Bounds bounds) {
        this.bounds = bounds;
        this.watched = new boolean[bounds.size()];
        this.forces = new double[bounds.size()];
        this.steps = new double[bounds.size()];
    }

    /** Lets go of the entries on which no bound presses. */
    void release() {
        for (int i = 0; i < watched.length; i++) {
            watched[i] = forces[i] != 0;
        }
    }

    /** Watches the entries that are out of bounds, and says whether any of them is new. */
    boolean watch(double[] q) {
        boolean more = false;
        for (int i = 0; i < watched.length; i++) {
            if (!watched[i] && clip(i, q[i]) != q[i]) {
                watched[i] = true;
                more = true;
            }
        }
        return more;
    }

    /** Sets the dual steps from each entry's stiffness, and gives them: they are the bounds' part of the metric. */
    double[] chooseSteps(IntToDoubleFunction stiffness) {
        steps = Vectors.of(watched.length, i -> watched[i] ? stiffness.applyAsDouble(i) : 0);
        return steps;
    }

    /** Takes a dual step, by Moreau's identity, and gives the forces. */
    double[] force(double[] extrapolated) {
        for (int i = 0; i < forces.length; i++) {
            if (steps[i] > 0) {
                double pushed = extrapolated[i] + forces[i] / steps[i];
                forces[i] = steps[i] * (pushed - clip(i, pushed));
            }
        }
        return forces;
    }

    /** Leaves the auxiliary variables as they are. */
    double[] project(double[] q) {
        return Vectors.of(q.length, i -> i < forces.length ? clip(i, q[i]) : q[i]);
    }

    private double clip(int i, double value) {
        return Math.min(bounds.upper()[i], Math.max(bounds.lower()[i], value));
    }
}
