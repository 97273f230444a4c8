package org.calderon.optimizer.gaussnewton;

import java.util.stream.IntStream;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseCholesky;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** For fewer unknowns than data: the normal equations, formed and factored. */
final class ParameterSpaceSystem implements NewtonSystem {
    private final DenseMatrix normal;

    ParameterSpaceSystem(DenseMatrix jacobian, SparseMatrix curvature) {
        normal = Dense.gramOfColumns(jacobian);
        curvature.forEach(normal::add);
    }

    @Override
    public double[] times(double[] v) {
        return normal.times(v);
    }

    @Override
    public double[] solve(double[] rightSide, boolean[] fixed) {
        int[] free = IntStream.range(0, fixed.length).filter(i -> !fixed[i]).toArray();
        DenseMatrix reduced = new DenseMatrix(free.length, free.length);
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j < free.length; j++) {
                reduced.set(i, j, normal.get(free[i], free[j]));
            }
            reduced.add(i, i, 1e-13 * reduced.get(i, i));
        }
        double[] solved = DenseCholesky.of(reduced).solve(Vectors.of(free.length, i -> rightSide[free[i]]));
        double[] step = new double[fixed.length];
        for (int i = 0; i < free.length; i++) {
            step[free[i]] = solved[i];
        }
        return step;
    }
}
