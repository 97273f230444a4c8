package org.calderon.start.homogeneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.inverse.StartTask;
import org.calderon.api.model.Field;
import org.calderon.linalg.Vectors;

/** Levenberg–Marquardt over one number for each field and each scalar. Positive ones are fitted by their logarithms. */
final class ConstantFit {
    private static final int MAX_ITERATIONS = 30;

    /** The misfit, relative to the data, that a scalar must save to move by a factor of e. */
    private static final double SCALAR_COST = 3e-4;

    private final StartTask task;
    private final List<Field> unknowns = new ArrayList<>();
    private final int fieldCount;
    private final int[] used;
    private final double[] weights;

    ConstantFit(StartTask task, boolean weighted) {
        this.task = task;
        unknowns.addAll(task.fields());
        fieldCount = unknowns.size();
        task.experiment()
                .scalars()
                .forEach(s -> unknowns.add(new Field(s.name(), s.unit(), s.value(), s.lower(), s.upper())));
        double[] observed = task.observed();
        used = IntStream.range(0, observed.length)
                .filter(i -> !Double.isNaN(observed[i]))
                .toArray();
        double[] raw = Vectors.of(used.length, k -> weighted ? 1 / task.errors()[used[k]] : 1);
        weights = Vectors.scaled(1 / Vectors.norm(Vectors.of(used.length, k -> raw[k] * observed[used[k]])), raw);
    }

    /** The physical values: fields, then scalars. */
    double[] solve() {
        RealVector best = new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(1)
                .withCostRelativeTolerance(1e-5)
                .withParameterRelativeTolerance(1e-7)
                .optimize(new LeastSquaresBuilder()
                        .start(new double[unknowns.size()])
                        .model(this::evaluate)
                        .target(new double[used.length + unknowns.size() - fieldCount])
                        .checker((iteration, previous, current) -> iteration >= MAX_ITERATIONS)
                        .maxEvaluations(Integer.MAX_VALUE)
                        .maxIterations(Integer.MAX_VALUE)
                        .build())
                .getPoint();
        return values(best);
    }

    Estimate spread(double[] values) {
        return new Estimate(
                IntStream.range(0, fieldCount)
                        .mapToObj(f -> Vectors.filled(task.mesh().nodeCount(), values[f]))
                        .toList(),
                Arrays.copyOfRange(values, fieldCount, values.length));
    }

    private Pair<RealVector, RealMatrix> evaluate(RealVector t) {
        double[] values = values(t);
        StartTask.Prediction prediction = task.predict(spread(values));
        double[] readings = prediction.readings();
        int rows = used.length + values.length - fieldCount;
        double[] residual = Vectors.of(
                rows,
                k -> k < used.length
                        ? weights[k] * (readings[used[k]] - task.observed()[used[k]])
                        : SCALAR_COST * t.getEntry(fieldCount + k - used.length));
        double[][] jacobian = new double[rows][values.length];
        for (int j = 0; j < values.length; j++) {
            double[] direction = new double[values.length];
            direction[j] = unknowns.get(j).lower() > 0 ? values[j] : 1;
            double[] change = prediction.derivative(spread(direction));
            for (int k = 0; k < used.length; k++) {
                jacobian[k][j] = weights[k] * change[used[k]];
            }
            if (j >= fieldCount) {
                jacobian[used.length + j - fieldCount][j] = SCALAR_COST;
            }
        }
        return new Pair<>(new ArrayRealVector(residual, false), new Array2DRowRealMatrix(jacobian, false));
    }

    private double[] values(RealVector t) {
        return Vectors.of(unknowns.size(), j -> {
            Field unknown = unknowns.get(j);
            double value = unknown.lower() > 0
                    ? unknown.typical() * Math.exp(t.getEntry(j))
                    : unknown.typical() + t.getEntry(j);
            return Math.min(unknown.upper(), Math.max(unknown.lower(), value));
        });
    }
}
