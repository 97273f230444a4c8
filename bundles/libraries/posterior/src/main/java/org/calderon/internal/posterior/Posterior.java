package org.calderon.internal.posterior;

import java.util.Random;
import org.calderon.linalg.DenseCholesky;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/**
 * The Laplace approximation at one weight α. With S = H⁻¹Kᵀ and C = K·S, Woodbury's identity gives the covariance
 * (s²/α)(H⁻¹ − S(C + α)⁻¹Sᵀ), and the resolution matrix is S(C + α)⁻¹K.
 */
public final class Posterior {
    /** Up to so many unknowns the diagonal of H⁻¹ is computed, at half a solve each. */
    private static final int MOST_EXACT = 30_000;

    /** Beyond that, the deviation is that of so many samples, and so about 3 % off. */
    private static final int SAMPLES = 512;

    private static final int BLOCK = 256;

    private final GaussianModel model;
    private final double weight;
    private final DenseMatrix spread;
    private final DenseMatrix gain;

    /** The weight must be positive. */
    public Posterior(GaussianModel model, double weight) {
        this.model = model;
        this.weight = weight;
        DenseMatrix shifted = model.gram(Vectors.filled(model.fields(), 1));
        for (int i = 0; i < shifted.rows(); i++) {
            // The relative part outweighs the rounding of the product, which could make it indefinite.
            shifted.add(i, i, weight + 1e-13 * shifted.get(i, i));
        }
        this.spread = model.prior().solve(model.rows().transpose()).transpose();
        this.gain = DenseCholesky.of(shifted).solve(spread);
    }

    /** The standard deviation of each unknown, where that of the noise is given. */
    public double[] deviations(double noise) {
        double[] variances = gain.columns() <= MOST_EXACT ? exactVariances() : sampledVariances();
        return Vectors.of(variances.length, i -> noise * Math.sqrt(Math.max(0, variances[i]) / weight));
    }

    /** The diagonal of the resolution matrix: the share of each unknown's own value that its estimate holds. */
    public double[] resolution() {
        return columnProducts(gain, model.rows());
    }

    double[] exactVariances() {
        int size = gain.columns();
        double[] variances = Vectors.scaled(-1, columnProducts(gain, spread));
        for (int first = 0; first < size; first += BLOCK) {
            DenseMatrix units = new DenseMatrix(Math.min(BLOCK, size - first), size);
            for (int k = 0; k < units.rows(); k++) {
                units.set(k, first + k, 1);
            }
            DenseMatrix whitened = model.prior().whitenRows(units);
            double[] ofPrior = columnProducts(whitened, whitened);
            for (int k = 0; k < ofPrior.length; k++) {
                variances[first + k] += ofPrior[k];
            }
        }
        return variances;
    }

    /** A draw from the prior, less what is recovered from its noisy data, is a draw from the posterior. */
    double[] sampledVariances() {
        Random random = new Random(1);
        double[] sums = new double[gain.columns()];
        for (int k = 0; k < SAMPLES; k++) {
            double[] draw = model.prior().whitenTransposed(Vectors.of(sums.length, i -> random.nextGaussian()));
            double[] noise = Vectors.of(gain.rows(), i -> Math.sqrt(weight) * random.nextGaussian());
            double[] error = Vectors.minus(
                    draw, gain.transposeTimes(Vectors.plus(model.rows().times(draw), noise)));
            Vectors.addScaled(sums, 1.0 / SAMPLES, Vectors.product(error, error));
        }
        return sums;
    }

    /** The diagonal of AᵀB. */
    private static double[] columnProducts(DenseMatrix a, DenseMatrix b) {
        double[] sums = new double[a.columns()];
        for (int row = 0; row < a.rows(); row++) {
            Vectors.addScaled(sums, 1, Vectors.product(a.row(row), b.row(row)));
        }
        return sums;
    }
}
