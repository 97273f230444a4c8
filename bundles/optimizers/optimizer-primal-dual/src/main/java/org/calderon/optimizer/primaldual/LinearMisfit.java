package org.calderon.optimizer.primaldual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.calderon.api.inverse.Misfit;
import org.calderon.descent.Iterate;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/**
 * The linearised residual r + J·d.
 *
 * <p>Where the model gives no whole Jacobian, it is projected to Uᵀ(r + J·d), for a few orthonormal columns U. The
 * first column is along r, so the gradient at d = 0 is exact. A column is added whenever a step changes the residual in
 * a way that U misses. UᵀJ is stored, so the many inner iterations need no solve of the model.
 */
final class LinearMisfit {
    private final Misfit misfit;
    private final boolean whole;
    private final List<double[]> basis = new ArrayList<>();
    private DenseMatrix jacobian;
    private double[] residual;

    LinearMisfit(Iterate current) {
        misfit = current.misfit();
        Optional<DenseMatrix> given = misfit.jacobian();
        whole = given.isPresent();
        if (given.isPresent()) {
            jacobian = given.get();
            residual = misfit.residual();
        } else {
            double norm = Vectors.norm(misfit.residual());
            double inverse = norm > 0 ? 1 / norm : 0;
            basis.add(Vectors.scaled(inverse, misfit.residual()));
            jacobian = new DenseMatrix(1, current.x().length, Vectors.scaled(inverse, current.misfitGradient()));
            residual = new double[] {norm};
        }
    }

    boolean whole() {
        return whole;
    }

    DenseMatrix jacobian() {
        return jacobian;
    }

    double[] residualAfter(double[] step) {
        return Vectors.plus(residual, jacobian.times(step));
    }

    /** How much a step lowers half the squared residual. */
    double gain(double[] step) {
        double[] change = jacobian.times(step);
        return -Vectors.dot(change, Vectors.plusScaled(residual, 0.5, change));
    }

    /** Gains a row, and says so, if the misfit that this overlooks after the step is more than is tolerated. */
    boolean learn(double[] step, double tolerated) {
        double[] missed = misfit.times(step);
        double seen = Vectors.norm(missed);
        for (int pass = 0; pass < 2; pass++) {
            for (double[] column : basis) {
                Vectors.addScaled(missed, -Vectors.dot(column, missed), column);
            }
        }
        double norm = Vectors.norm(missed);
        if (0.5 * norm * norm <= tolerated || norm <= 1e-12 * seen) {
            return false;
        }
        double[] column = Vectors.scaled(1 / norm, missed);
        basis.add(column);
        double[] values = Arrays.copyOf(jacobian.values(), basis.size() * step.length);
        System.arraycopy(misfit.transposeTimes(column), 0, values, values.length - step.length, step.length);
        jacobian = new DenseMatrix(basis.size(), step.length, values);
        residual = Arrays.copyOf(residual, basis.size());
        return true;
    }
}
