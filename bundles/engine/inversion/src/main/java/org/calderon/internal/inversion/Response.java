package org.calderon.internal.inversion;

import java.util.Optional;
import org.calderon.api.model.Solution;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.LinearOperator;
import org.calderon.linalg.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** The model solved at one x. As an operator it is the derivative of the response by x. */
final class Response implements LinearOperator {
    /** The share of the heap that one dense Jacobian may take. A Newton step needs up to two more of its size. */
    private static final double MEMORY_SHARE = 0.25;

    private final Physics physics;
    private final Unknowns unknowns;
    private final double[] x;
    private final Solution solution;
    private @Nullable SparseMatrix derivative;

    Response(Physics physics, Unknowns unknowns, double[] x) {
        this.physics = physics;
        this.unknowns = unknowns;
        this.x = x;
        this.solution = physics.solve(unknowns.decode(x));
    }

    double[] point() {
        return x;
    }

    Solution solution() {
        return solution;
    }

    double[] values() {
        return solution.response();
    }

    double[] readings() {
        return physics.readings(values());
    }

    @Override
    public double[] times(double[] direction) {
        return solution.times(physics.spread().times(derivative().times(direction)));
    }

    @Override
    public double[] transposeTimes(double[] weights) {
        return derivative().transposeTimes(physics.spread().transposeTimes(solution.transposeTimes(weights)));
    }

    Optional<DenseMatrix> jacobian() {
        double entries = (double) values().length * x.length;
        boolean fits = entries < Integer.MAX_VALUE / 2.0
                && Double.BYTES * entries <= MEMORY_SHARE * Runtime.getRuntime().maxMemory();
        return fits ? solution.jacobian(physics.spread().times(derivative())) : Optional.empty();
    }

    private SparseMatrix derivative() {
        if (derivative == null) {
            derivative = unknowns.derivative(x);
        }
        return derivative;
    }
}
