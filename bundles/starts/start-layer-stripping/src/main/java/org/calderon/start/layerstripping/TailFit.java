package org.calderon.start.layerstripping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.calderon.api.inverse.Bounds;
import org.calderon.api.inverse.Misfit;
import org.calderon.api.inverse.Problem;
import org.calderon.api.inverse.Regularization;
import org.calderon.descent.ConjugateGradients;
import org.calderon.descent.Descent;
import org.calderon.descent.Iterate;
import org.calderon.descent.LineSearch;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** Finds the medium whose transformed waves fit the data at a few low values of s, by projected Gauss–Newton steps. */
final class TailFit implements Problem {
    /** The weight of the mean of (c − 1)², beside a misfit that is 1 for the empty medium. */
    private static final double DAMPING = 3e-3;

    /** An rms of ln(w / w of the empty medium) that is too small to be worth explaining. */
    private static final double FAINT = 1e-6;

    /** How freely a value on a bound moves, beside one that is 1 away from it. */
    private static final double MOBILITY = 0.02;

    private static final int INNER_ITERATIONS = 20;

    private final List<TransformMisfit.Channel> channels = new ArrayList<>();
    private final Bounds bounds;
    private final Damping damping;

    TailFit(List<PlaneWaveRecord> waveRecords, double[] frequencies, Bounds bounds) {
        this.bounds = bounds;
        damping = new Damping(DAMPING / bounds.size());
        for (PlaneWaveRecord waveRecord : waveRecords) {
            SparseMatrix sampling = waveRecord.transformedWave().grid().sampling(waveRecord.receivers());
            for (double s : frequencies) {
                double[] data = waveRecord.logRatios().apply(s);
                double size = Math.max(Vectors.norm(data), FAINT * Math.sqrt(data.length));
                double weight = 1 / (size * Math.sqrt((double) waveRecords.size() * frequencies.length));
                channels.add(new TransformMisfit.Channel(waveRecord.transformedWave(), s, sampling, data, weight));
            }
        }
    }

    /** Returns c at the inner nodes. */
    double[] solve(int iterations) {
        double[] empty = bounds.project(Vectors.filled(bounds.size(), 1));
        return Descent.run(this, empty, new Descent.Limits(iterations, 1e-3, 4), (misfit, penalty) -> true, this::step)
                .x();
    }

    /**
     * As in Coleman and Li's affine scaling, a value moves the less the nearer it is to the lower bound. The projection
     * then cuts little off the step.
     */
    private Optional<Iterate> step(Iterate current) {
        double[] c = current.x();
        boolean[] held = bounds.binding(c, current.gradient());
        double[] mobility = Vectors.of(c.length, i -> held[i] ? 0 : c[i] - bounds.lower()[i] + MOBILITY);
        Misfit misfit = current.misfit();
        double[] direction = ConjugateGradients.solve(
                v -> Vectors.plusScaled(misfit.transposeTimes(misfit.times(v)), damping.weight(), v),
                v -> Vectors.product(mobility, v),
                Vectors.scaled(-1, current.gradient()),
                0.01,
                INNER_ITERATIONS);
        return LineSearch.backtrack(this, current, direction, 1).map(LineSearch.Found::iterate);
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public Misfit misfit(double[] c) {
        return new TransformMisfit(channels, c);
    }

    @Override
    public Regularization regularization(int iteration) {
        return damping;
    }

    @Override
    public double[] mass() {
        return Vectors.filled(bounds.size(), 1.0 / bounds.size());
    }

    @Override
    public SparseMatrix metric() {
        return SparseMatrix.diagonal(mass());
    }

    /** ½·weight·Σ(c − 1)². */
    private record Damping(double weight) implements Regularization {
        @Override
        public double value(double[] c) {
            return 0.5
                    * weight
                    * Arrays.stream(c).map(value -> (value - 1) * (value - 1)).sum();
        }

        @Override
        public double[] gradient(double[] c) {
            return Vectors.of(c.length, i -> weight * (c[i] - 1));
        }

        @Override
        public SparseMatrix curvature(double[] c) {
            return SparseMatrix.diagonal(Vectors.filled(c.length, weight));
        }
    }
}
