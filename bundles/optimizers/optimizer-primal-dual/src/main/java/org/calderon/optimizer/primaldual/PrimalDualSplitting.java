package org.calderon.optimizer.primaldual;

import java.util.Arrays;
import org.calderon.descent.Factorizer;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/**
 * Valkonen's nonlinear primal-dual proximal splitting, for the linearised misfit plus the penalty plus a proximal term,
 * within the bounds.
 *
 * <p>Two choices keep the steps long. The primal step is the misfit's own proximal map, so a badly conditioned J does
 * not shorten it. And it is taken in the metric K′ᵀSK′, the smallest that is stable with the dual steps S, so a fine
 * mesh does not shorten it either.
 */
final class PrimalDualSplitting {
    private static final int CHECK_EVERY = 5;
    private static final int MAX_METRICS = 8;

    /** The iteration ends when a check finds the gain changed by less than this fraction. */
    private static final double SETTLED = 3e-3;

    private final LinearMisfit misfit;
    private final PenaltyModel penalty;
    private final BoundForces bounds;
    private final double[] damping;
    private final Factorizer factorizer;
    private final double[] start;
    private double[] q;
    private double[] extrapolated;

    /** A step of the unknown within the bounds, and how much it lowers the subproblem's objective. */
    record Candidate(double[] step, double gain) {}

    private record Metric(SparseMatrix matrix, DataProx prox) {}

    /** The damping is the diagonal of the proximal term, for the unknown alone. */
    PrimalDualSplitting(
            LinearMisfit misfit, PenaltyModel penalty, BoundForces bounds, double[] damping, Factorizer factorizer) {
        this.misfit = misfit;
        this.penalty = penalty;
        this.bounds = bounds;
        this.damping = damping;
        this.factorizer = factorizer;
        this.start = penalty.start();
        this.q = start;
        this.extrapolated = start;
        bounds.release();
    }

    /** Goes on from where the last run ended. The iteration is not monotone, so this gives the best point it checked. */
    Candidate run(int iterations) {
        Candidate best = new Candidate(new double[damping.length], 0);
        Metric metric = metric();
        int metrics = 1;
        double lastGain = 0;
        for (int iteration = 1; iteration <= iterations; iteration++) {
            double[] step = stepTo(q);
            double[] pull = Vectors.plus(bounds.force(extrapolated), Vectors.product(damping, step));
            double[] force = Vectors.plus(penalty.force(q, extrapolated), Arrays.copyOf(pull, q.length));
            double[] move = metric.prox().step(misfit.residualAfter(step), force);
            double[] next = Vectors.plus(q, move);
            // A nonlinear K may have outgrown the metric, which was made from its derivative elsewhere.
            double excess =
                    penalty.stretch(q, next) / Vectors.dot(move, metric.matrix().times(move));
            boolean stale = excess > 2 && Vectors.maxAbs(move) > 1e-10 * Vectors.maxAbs(q);
            q = stale ? Vectors.plusScaled(q, 1 / Math.sqrt(excess), move) : next;
            extrapolated = stale ? q : Vectors.plus(q, move);
            if (stale || iteration % CHECK_EVERY == 0 || iteration == iterations) {
                Candidate candidate = candidate();
                best = candidate.gain() > best.gain() ? candidate : best;
                if (metrics < MAX_METRICS && (bounds.watch(q) || stale)) {
                    metric = metric();
                    metrics++;
                } else if (stale || Math.abs(candidate.gain() - lastGain) <= SETTLED * best.gain()) {
                    break;
                }
                lastGain = candidate.gain();
            }
        }
        return best;
    }

    private Metric metric() {
        SparseMatrix own = penalty.metric(q);
        DenseMatrix jacobian = misfit.jacobian();
        double[] diagonal = own.diagonalEntries();
        double[] boundSteps = bounds.chooseSteps(i -> {
            double[] column = jacobian.column(i);
            return 0.5 * diagonal[i] + damping[i] + 0.1 * Vectors.dot(column, column);
        });
        SparseMatrix matrix = own.plusScaled(
                1,
                SparseMatrix.diagonal(Vectors.of(
                        q.length, i -> 1e-11 * diagonal[i] + (i < damping.length ? damping[i] + boundSteps[i] : 0))));
        return new Metric(matrix, DataProx.of(jacobian, matrix, factorizer));
    }

    private Candidate candidate() {
        double[] feasible = bounds.project(q);
        double[] step = stepTo(feasible);
        return new Candidate(
                step,
                misfit.gain(step) + penalty.gain(feasible) - 0.5 * Vectors.dot(step, Vectors.product(damping, step)));
    }

    private double[] stepTo(double[] point) {
        return Vectors.of(damping.length, i -> point[i] - start[i]);
    }
}
