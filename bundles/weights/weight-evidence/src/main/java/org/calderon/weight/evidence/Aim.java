package org.calderon.weight.evidence;

import java.util.Arrays;
import org.calderon.api.weight.Linearized;
import org.calderon.internal.posterior.Spectrum;
import org.calderon.linalg.Vectors;

/**
 * The weight that the rounds head for. The likeliest weight is right for independent errors. But an error of the model,
 * such as a misplaced electrode, can be fitted by structure near the sensors, and then passes for signal. Three guards
 * raise the weight against that.
 *
 * @param caution multiplies the likeliest weight
 * @param leastNoise a lower bound on s
 * @param greatestVariance an upper bound on the prior's variance s²/α; infinite for none
 * @param squaredErrors the squared residual that the given errors would leave
 * @param rows of the residual
 */
record Aim(double caution, double leastNoise, double greatestVariance, double squaredErrors, int rows) {
    /** The few Lanczos vectors that can be had from products miss part of the determinant, which favours small weights. */
    private static final double SHORT_BASIS = 2.5;

    /** Calming an image may always leave this share of the squared errors, or else double the squared noise. */
    private static final double AFFORDABLE = 0.6;

    /** A penalty is one on derivatives if a constant costs less than this share of what single nodes cost. */
    private static final double CONSTANT_SHARE = 0.1;

    static Aim of(Linearized problem, Evidence.Config config, double deviationOfErrors) {
        int rows = problem.misfit().residual().length;
        return new Aim(
                config.caution() * (problem.jacobian().isPresent() ? 1 : SHORT_BASIS),
                config.leastNoise() * deviationOfErrors,
                greatestVariance(problem, config.speckle()),
                rows * deviationOfErrors * deviationOfErrors,
                rows);
    }

    /** The weight to minimise with. */
    double weight(Spectrum spectrum) {
        return Math.max(caution * spectrum.likeliestWeight(), believed(spectrum));
    }

    /** The weight of the prior that is believed, which is the likeliest but for the two bounds. */
    double believed(Spectrum spectrum) {
        double likeliest = spectrum.likeliestWeight();
        double noise = spectrum.noise(likeliest);
        // Stronger noise under the same prior raises the weight by the square.
        double floored = noise < leastNoise ? likeliest * Math.min(1e6, Math.pow(leastNoise / noise, 2)) : likeliest;
        if (!Double.isFinite(greatestVariance)) {
            return floored;
        }
        // What exceeds the given errors is mostly the model's own error, so the more there is, the less detail is
        // believed.
        double excess = Math.max(1, noise / Math.sqrt(squaredErrors / rows));
        // Ground of strong contrasts is rough in truth, so calming it may cost only so much of the fit.
        double affordable = spectrum.weightForMisfit(Math.max(AFFORDABLE * squaredErrors, 2 * rows * noise * noise));
        return Math.max(floored, Math.min(affordable, spectrum.weightForVariance(greatestVariance / excess)));
    }

    /** Given its neighbours, node i of the first field has the prior variance s²/(α·Hᵢᵢ). The masses sum to 1/size². */
    private static double greatestVariance(Linearized problem, double speckle) {
        double[] diagonal = Arrays.copyOf(problem.curvature().diagonalEntries(), problem.fieldSize());
        double[] constant = Vectors.of(problem.mass().length, i -> i < diagonal.length ? 1 : 0);
        boolean onDerivatives =
                Vectors.dot(constant, problem.curvature().times(constant)) < CONSTANT_SHARE * Vectors.sum(diagonal);
        return speckle > 0 && onDerivatives
                ? speckle * speckle * Vectors.median(diagonal) / Vectors.dot(constant, problem.mass())
                : Double.POSITIVE_INFINITY;
    }
}
