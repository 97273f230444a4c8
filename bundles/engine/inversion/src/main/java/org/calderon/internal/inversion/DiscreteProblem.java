package org.calderon.internal.inversion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.calderon.api.inverse.Bounds;
import org.calderon.api.inverse.Misfit;
import org.calderon.api.inverse.Problem;
import org.calderon.api.inverse.Regularization;
import org.calderon.linalg.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** The inverse problem on one pair of meshes, for any weight. */
final class DiscreteProblem {
    private final Physics physics;
    private final Unknowns unknowns;
    private final Penalties penalties;
    private final Measurements data;
    private final DataTerm term;
    private final double[] prior;
    private final Bounds bounds;
    private final double[] mass;
    private @Nullable SparseMatrix metric;
    private @Nullable WeightedMisfit latest;

    DiscreteProblem(Physics physics, Unknowns unknowns, Penalties penalties, Measurements data, DataTerm term) {
        this.physics = physics;
        this.unknowns = unknowns;
        this.penalties = penalties;
        this.data = data;
        this.term = term;
        this.prior = unknowns.prior();
        this.bounds = unknowns.bounds();
        this.mass = unknowns.mass();
    }

    /** The same problem with other penalties. */
    DiscreteProblem under(Penalties others) {
        return new DiscreteProblem(physics, unknowns, others, data, term);
    }

    Physics physics() {
        return physics;
    }

    Unknowns unknowns() {
        return unknowns;
    }

    Penalties penalties() {
        return penalties;
    }

    Bounds bounds() {
        return bounds;
    }

    /** The latest answer is kept, because each search starts where the one before ended. */
    WeightedMisfit misfit(double[] x) {
        WeightedMisfit misfit = latest;
        if (misfit == null || !Arrays.equals(misfit.point(), x)) {
            latest = null;
            misfit =
                    new WeightedMisfit(new Response(physics, unknowns, x.clone()), term, prior, unknowns.scalarCount());
            latest = misfit;
        }
        return misfit;
    }

    double chi2(WeightedMisfit misfit) {
        return data.chi2(misfit.response().readings());
    }

    /** See {@link Measurements#discrepancy}. */
    double discrepancy(WeightedMisfit misfit) {
        return data.discrepancy(misfit.response().readings());
    }

    /** See {@link DataTerm#floor}. */
    double floor() {
        return data.weightedByErrors() ? term.floor() : 0;
    }

    Measurements data() {
        return data;
    }

    SparseMatrix metric() {
        if (metric == null) {
            metric = unknowns.metric();
        }
        return metric;
    }

    /** What an optimizer is given, with a weight for each iteration. */
    Problem weighted(IntToDoubleFunction weights, double slack, Memo memo) {
        Map<Double, Regularization> byWeight = new HashMap<>();
        return new Problem() {
            @Override
            public Bounds bounds() {
                return bounds;
            }

            @Override
            public Misfit misfit(double[] x) {
                return DiscreteProblem.this.misfit(x);
            }

            @Override
            public Regularization regularization(int iteration) {
                return byWeight.computeIfAbsent(weights.applyAsDouble(iteration), penalties::weighted);
            }

            @Override
            public double[] mass() {
                return mass;
            }

            @Override
            public SparseMatrix metric() {
                return DiscreteProblem.this.metric();
            }

            @Override
            public double slack() {
                return slack;
            }

            @Override
            public double[] remembered(List<double[]> inputs, Supplier<double[]> work) {
                return memo.array(Key.of("optimizer").with(inputs), work);
            }
        };
    }
}
