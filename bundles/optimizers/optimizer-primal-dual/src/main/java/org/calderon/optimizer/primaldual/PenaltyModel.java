package org.calderon.optimizer.primaldual;

import java.util.Optional;
import org.calderon.api.inverse.Regularization;
import org.calderon.api.inverse.Split;
import org.calderon.descent.Iterate;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/** The penalty within one subproblem, as a function of q: the unknown, then any auxiliary variables. */
sealed interface PenaltyModel {
    double[] start();

    /** How much lower the penalty is at q than at the start. */
    double gain(double[] q);

    /** The penalty's part of the metric in which primal steps from near q are taken. */
    SparseMatrix metric(double[] q);

    /** Takes a dual step at the extrapolated point, and gives what stands for the gradient at q. */
    double[] force(double[] q, double[] extrapolated);

    /** The least squared length that the metric must give a move, for the iteration to be stable. */
    double stretch(double[] from, double[] to);

    /** The split form if there is one, with the dual variable of the earlier model; or else the quadratic model. */
    static PenaltyModel at(Iterate current, @Nullable PenaltyModel earlier) {
        Regularization penalty = current.regularization();
        double[] x = current.x();
        Optional<Split> split = penalty.split(x);
        if (split.isEmpty()) {
            return new Quadratic(x, penalty.gradient(x), penalty.curvature(x));
        }
        return new Dualized(
                split.get(),
                earlier instanceof Dualized other ? other.dual : split.get().dual());
    }

    /** The default. It lies wholly in the metric, so primal steps treat it exactly and it needs no dual variable. */
    record Quadratic(double[] start, double[] gradient, SparseMatrix curvature) implements PenaltyModel {
        @Override
        public double gain(double[] q) {
            double[] step = Vectors.minus(q, start);
            return -Vectors.dot(step, Vectors.plusScaled(gradient, 0.5, curvature.times(step)));
        }

        @Override
        public SparseMatrix metric(double[] q) {
            return curvature;
        }

        @Override
        public double[] force(double[] q, double[] extrapolated) {
            return Vectors.plus(gradient, curvature.times(Vectors.minus(q, start)));
        }

        @Override
        public double stretch(double[] from, double[] to) {
            return 0;
        }
    }

    /** F(K(q)) as the greatest value of y·K(q) − F*(y). With the dual steps S, its metric is K′ᵀSK′. */
    final class Dualized implements PenaltyModel {
        private final Split split;
        private final double[] steps;
        private final double initial;
        private double[] dual;

        Dualized(Split split, double[] dual) {
            this.split = split;
            this.steps = split.steps();
            this.initial = split.value();
            this.dual = dual;
        }

        @Override
        public double[] start() {
            return split.start();
        }

        @Override
        public double gain(double[] q) {
            return initial - split.outer(split.inner(q));
        }

        @Override
        public SparseMatrix metric(double[] q) {
            SparseMatrix derivative = split.derivative(q);
            return derivative.transpose().times(derivative.rowsScaled(steps));
        }

        @Override
        public double[] force(double[] q, double[] extrapolated) {
            dual = split.conjugateProx(Vectors.plus(dual, Vectors.product(steps, split.inner(extrapolated))));
            return split.derivative(q).transposeTimes(dual);
        }

        @Override
        public double stretch(double[] from, double[] to) {
            double[] change = Vectors.minus(split.inner(to), split.inner(from));
            return Vectors.dot(change, Vectors.product(steps, change));
        }
    }
}
