package org.calderon.start.layerstripping;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.calderon.api.inverse.Misfit;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** The misfit of ln w at the receivers, over several waves and values of s, as a function of c at the inner nodes. */
final class TransformMisfit implements Misfit {
    private final double[] c;
    private final List<Channel> channels;
    private final List<TransformedWave.Wave> waves;
    private final double[] residual;

    /** One wave at one s. Its data count with {@code weight}. */
    record Channel(TransformedWave transformedWave, double s, SparseMatrix sampling, double[] data, double weight) {}

    TransformMisfit(List<Channel> channels, double[] c) {
        this.c = c;
        this.channels = channels;
        waves = channels.stream()
                .map(channel -> channel.transformedWave().solve(c, channel.s()))
                .toList();
        residual = joined(k -> {
            Channel channel = channels.get(k);
            return Vectors.minus(channel.sampling().times(waves.get(k).logRatio()), channel.data());
        });
    }

    @Override
    public double[] point() {
        return c;
    }

    @Override
    public double[] residual() {
        return residual;
    }

    @Override
    public Optional<DenseMatrix> jacobian() {
        return Optional.empty();
    }

    /** A·δw = −(s·h)²·δc·w, and δ ln w = δw/w. */
    @Override
    public double[] times(double[] change) {
        return joined(k -> {
            Channel channel = channels.get(k);
            double[] w = waves.get(k).w();
            double[] load = Vectors.product(channel.transformedWave().grid().spread(change, 0), w);
            double[] response = waves.get(k).factor().solve(load);
            return Vectors.scaled(
                    coupling(channel), channel.sampling().times(Vectors.of(w.length, i -> response[i] / w[i])));
        });
    }

    @Override
    public double[] transposeTimes(double[] y) {
        double[] sum = new double[c.length];
        int row = 0;
        for (int k = 0; k < channels.size(); k++) {
            Channel channel = channels.get(k);
            double[] w = waves.get(k).w();
            double[] load = channel.sampling().transposeTimes(Arrays.copyOfRange(y, row, row + channel.data().length));
            double[] adjoint = waves.get(k).factor().solve(Vectors.of(w.length, i -> load[i] / w[i]));
            int[] inner = channel.transformedWave().grid().inner();
            Vectors.addScaled(
                    sum,
                    channel.weight() * coupling(channel),
                    Vectors.of(c.length, i -> adjoint[inner[i]] * w[inner[i]]));
            row += channel.data().length;
        }
        return sum;
    }

    private static double coupling(Channel channel) {
        return -Math.pow(channel.s() * channel.transformedWave().grid().spacing(), 2);
    }

    private double[] joined(IntFunction<double[]> rows) {
        return IntStream.range(0, channels.size())
                .mapToObj(k -> Vectors.scaled(channels.get(k).weight(), rows.apply(k)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
