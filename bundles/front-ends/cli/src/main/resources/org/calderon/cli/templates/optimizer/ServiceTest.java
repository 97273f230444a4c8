package org.example.optimizer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Optional;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Bounds;
import org.calderon.api.inverse.Misfit;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.inverse.Problem;
import org.calderon.api.inverse.Regularization;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.junit.jupiter.api.Test;

class __Class__Test {
    private static final double[] DATA = {1, 6};

    /** ½‖x − DATA‖² + ½‖x‖² is least at DATA/2, whose second entry is beyond the bound of 2. */
    @Test
    void findsTheMinimumWithinTheBounds() {
        Optimizer.Outcome outcome =
                new __Class__().minimize(new Ridge(), new double[2], Settings.of(Map.of()), (misfit, penalty) -> true);
        assertArrayEquals(new double[] {0.5, 2}, outcome.x(), 1e-3);
        assertEquals(Optimizer.Stop.CONVERGED, outcome.stop());
    }

    @Test
    void stopsWhenAsked() {
        Optimizer.Outcome outcome =
                new __Class__().minimize(new Ridge(), new double[2], Settings.of(Map.of()), (misfit, penalty) -> false);
        assertEquals(Optimizer.Stop.CANCELLED, outcome.stop());
    }

    private record Ridge() implements Problem, Regularization {
        public Bounds bounds() {
            return new Bounds(Vectors.filled(2, -2), Vectors.filled(2, 2));
        }

        public Misfit misfit(double[] x) {
            return new Distance(x, Vectors.minus(x, DATA));
        }

        public Regularization regularization(int iteration) {
            return this;
        }

        public double[] mass() {
            return Vectors.filled(2, 1);
        }

        public SparseMatrix metric() {
            return SparseMatrix.identity(2);
        }

        public double value(double[] x) {
            return Vectors.dot(x, x) / 2;
        }

        public double[] gradient(double[] x) {
            return x.clone();
        }

        public SparseMatrix curvature(double[] x) {
            return SparseMatrix.identity(2);
        }
    }

    private record Distance(double[] point, double[] residual) implements Misfit {
        public double[] times(double[] v) {
            return v.clone();
        }

        public double[] transposeTimes(double[] w) {
            return w.clone();
        }

        public Optional<DenseMatrix> jacobian() {
            return Optional.empty();
        }
    }
}
