package org.calderon.api.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.calderon.api.model.SourceTask.Product;
import org.calderon.linalg.Vectors;

/** The solutions of all sources as one: responses end to end, and gradients summed from the first source to the last. */
final class SourceSum implements Solution {
    private final double[] parameters;
    private final Function<List<SourceTask>, List<double[]>> runner;
    private final int[] starts;
    private final double[] response;

    SourceSum(int sources, double[] parameters, Function<List<SourceTask>, List<double[]>> runner) {
        this.parameters = parameters;
        this.runner = runner;
        this.starts = new int[sources + 1];
        List<double[]> parts = each(Product.RESPONSE, source -> new double[0]);
        for (int source = 0; source < sources; source++) {
            starts[source + 1] = starts[source] + parts.get(source).length;
        }
        this.response = joined(parts);
    }

    @Override
    public double[] response() {
        return response;
    }

    @Override
    public double[] times(double[] direction) {
        return joined(each(Product.TIMES, source -> direction));
    }

    @Override
    public double[] transposeTimes(double[] weights) {
        return each(Product.TRANSPOSE_TIMES, source -> Arrays.copyOfRange(weights, starts[source], starts[source + 1]))
                .stream()
                .reduce(Vectors::plus)
                .orElseThrow();
    }

    private List<double[]> each(Product product, IntFunction<double[]> operand) {
        return runner.apply(IntStream.range(0, starts.length - 1)
                .mapToObj(source -> new SourceTask(product, source, parameters, operand.apply(source)))
                .toList());
    }

    private double[] joined(List<double[]> parts) {
        double[] whole = new double[starts[parts.size()]];
        for (int source = 0; source < parts.size(); source++) {
            System.arraycopy(parts.get(source), 0, whole, starts[source], starts[source + 1] - starts[source]);
        }
        return whole;
    }
}
