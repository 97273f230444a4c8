package org.calderon.optimizer.primaldual;

import java.util.Optional;
import org.calderon.api.inverse.Bounds;
import org.calderon.api.inverse.Misfit;
import org.calderon.api.inverse.Problem;
import org.calderon.api.inverse.Regularization;
import org.calderon.api.inverse.Split;
import org.calderon.linalg.SparseMatrix;

/** A problem whose penalty takes its value from the split form, where it has one. */
record UnsmoothedProblem(Problem smoothed) implements Problem {
    private record Exact(Regularization smoothed) implements Regularization {
        @Override
        public double value(double[] x) {
            return split(x).map(Split::value).orElseGet(() -> smoothed.value(x));
        }

        @Override
        public double[] gradient(double[] x) {
            return smoothed.gradient(x);
        }

        @Override
        public SparseMatrix curvature(double[] x) {
            return smoothed.curvature(x);
        }

        @Override
        public Optional<Split> split(double[] x) {
            return smoothed.split(x);
        }
    }

    @Override
    public Regularization regularization(int iteration) {
        return new Exact(smoothed.regularization(iteration));
    }

    @Override
    public Bounds bounds() {
        return smoothed.bounds();
    }

    @Override
    public Misfit misfit(double[] x) {
        return smoothed.misfit(x);
    }

    @Override
    public double[] mass() {
        return smoothed.mass();
    }

    @Override
    public SparseMatrix metric() {
        return smoothed.metric();
    }

    @Override
    public double slack() {
        return smoothed.slack();
    }
}
