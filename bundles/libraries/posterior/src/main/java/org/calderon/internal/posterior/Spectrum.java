package org.calderon.internal.posterior;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;

/**
 * The marginal likelihood of the linearised problem, for every weight α at once. The residuals are taken for independent
 * noise of an unknown deviation s, and the penalty for a Gaussian prior of the precision α·H/s².
 */
public final class Spectrum {
    /** Weights are searched from this multiple of the trace of C down by {@link #RANGE}, where rounding takes over. */
    private static final double GREATEST = 10;

    private static final double RANGE = 1e15;
    private static final double STEP = 1.12;

    private final Tridiagonal matrix;
    private final double remainder;
    private final int count;

    /** The remainder is the square of the data outside the subspace of the matrix, and the count that of all data. */
    Spectrum(Tridiagonal matrix, double remainder, int count) {
        this.matrix = matrix;
        this.remainder = remainder;
        this.count = count;
    }

    /** Akaike's Bayesian information criterion: −2 log of the likelihood at the best s, but for a constant. */
    public double criterion(double weight) {
        Tridiagonal.Sweep sweep = matrix.at(weight);
        return count * Math.log(Math.max(Double.MIN_NORMAL, sweep.cost() + remainder)) + sweep.logDeterminant();
    }

    /** The likeliest weight. Of several that the data can hardly tell apart it is the largest. */
    public double likeliestWeight() {
        double[] weights = weights().toArray();
        double[] criteria = Arrays.stream(weights).map(this::criterion).toArray();
        double least = Vectors.min(criteria);
        return weights[
                IntStream.range(0, weights.length)
                        .filter(k -> criteria[k] <= least + 0.1)
                        .findFirst()
                        .orElse(0)];
    }

    /** The largest weight whose minimiser has a squared residual of at most so much, or else 0. */
    public double weightForMisfit(double misfit) {
        return weights().filter(weight -> misfit(weight) <= misfit).findFirst().orElse(0);
    }

    /** The least weight at which the prior's variance s²/α is at most so large. */
    public double weightForVariance(double variance) {
        return weights()
                .takeWhile(weight -> Math.pow(noise(weight), 2) <= variance * weight)
                .min()
                .orElseGet(() -> weights().findFirst().orElseThrow());
    }

    /** The squared residual at the minimiser. */
    public double misfit(double weight) {
        return matrix.at(weight).misfit() + remainder;
    }

    /** The likeliest s. */
    public double noise(double weight) {
        return Math.sqrt((matrix.at(weight).cost() + remainder) / count);
    }

    /** The number of parameters that the data determine. */
    public double freedom(double weight) {
        return matrix.at(weight).freedom();
    }

    private DoubleStream weights() {
        double greatest = matrix.trace() > 0 ? GREATEST * matrix.trace() : 1;
        return DoubleStream.iterate(greatest, weight -> weight > greatest / RANGE, weight -> weight / STEP);
    }
}
