package org.calderon.internal.posterior;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.calderon.api.inverse.Misfit;
import org.calderon.api.weight.Linearized;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.Vectors;

/** A linear problem with its dense answers: blurred samples of a chain of values, whose prior is a random walk on a leash. */
record Deblurring(RealMatrix blur, RealMatrix penalty, double[] truth, double[] data) {
    static final int NODES = 150;
    static final double NOISE = 0.05;
    static final double WEIGHT = 0.1;

    /** The truth is drawn from the prior of the precision WEIGHT·H/NOISE². */
    static Deblurring drawn(int readings, long seed) {
        Random random = new Random(seed);
        RealMatrix blur = MatrixUtils.createRealMatrix(readings, NODES);
        RealMatrix penalty = MatrixUtils.createRealMatrix(NODES, NODES);
        for (int j = 0; j < NODES; j++) {
            for (int i = 0; i < readings; i++) {
                // The last fifth of the chain is not seen.
                blur.setEntry(i, j, 0.2 * Math.exp(-Math.pow((j - 0.8 * NODES * i / readings) / 3, 2)));
            }
            for (int k = Math.max(0, j - 1); k < Math.min(NODES, j + 2); k++) {
                penalty.setEntry(j, k, j == k ? 2.05 : -1);
            }
        }
        RealVector truth =
                new ArrayRealVector(Vectors.of(NODES, j -> NOISE / Math.sqrt(WEIGHT) * random.nextGaussian()));
        MatrixUtils.solveUpperTriangularSystem(new CholeskyDecomposition(penalty).getLT(), truth);
        double[] noise = Vectors.of(readings, i -> NOISE * random.nextGaussian());
        return new Deblurring(blur, penalty, truth.toArray(), Vectors.plus(blur.operate(truth.toArray()), noise));
    }

    RealMatrix inverseHessian(double weight) {
        return MatrixUtils.inverse(blur.transpose().multiply(blur).add(penalty.scalarMultiply(weight)));
    }

    double[] minimizer(double weight) {
        return inverseHessian(weight).operate(blur.preMultiply(data));
    }

    /** Linearised at a point that is neither the prior nor the answer. */
    GaussianModel model(boolean wholeJacobian, GaussianModel.Budget budget) {
        double[] x = Vectors.of(NODES, Math::sin);
        DenseMatrix jacobian = BlockJacobian.stacked(List.of(blur.getData()));
        SparseBuilder curvature = new SparseBuilder(NODES, NODES);
        for (int j = 0; j < NODES; j++) {
            for (int k = Math.max(0, j - 1); k < Math.min(NODES, j + 2); k++) {
                curvature.add(j, k, penalty.getEntry(j, k));
            }
        }
        Misfit misfit = new Linear(x, Vectors.minus(jacobian.times(x), data), jacobian);
        Linearized problem = new Linearized(
                misfit,
                misfit.jacobian().filter(whole -> wholeJacobian),
                penalty.operate(x),
                curvature.build(),
                Vectors.filled(NODES, 1),
                1,
                NODES);
        return GaussianModel.of(problem, budget, spectrum -> WEIGHT / 30);
    }

    GaussianModel exactModel() {
        return model(true, new GaussianModel.Budget(data.length, 0, 0));
    }

    private record Linear(double[] point, double[] residual, DenseMatrix matrix) implements Misfit {
        @Override
        public Optional<DenseMatrix> jacobian() {
            return Optional.of(matrix);
        }

        @Override
        public double[] times(double[] x) {
            return matrix.times(x);
        }

        @Override
        public double[] transposeTimes(double[] y) {
            return matrix.transposeTimes(y);
        }
    }
}
