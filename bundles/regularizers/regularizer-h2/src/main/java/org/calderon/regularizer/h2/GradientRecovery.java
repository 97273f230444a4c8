package org.calderon.regularizer.h2;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.SparsePattern;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/**
 * The polynomial preserving recovery of Zhang and Naga: the gradient at a node is that of the quadratic which passes
 * through its value and best fits those of its neighbours. It is exact for quadratics on any mesh, at the boundary too.
 */
final class GradientRecovery {
    /** A fit that is worse conditioned than this takes in the next ring of neighbours. */
    private static final double MAX_CONDITION = 30;

    private static final int MAX_RINGS = 3;

    private GradientRecovery() {}

    /** For each axis, the matrix from nodal values to the recovered derivative at the nodes. */
    static List<SparseMatrix> of(P1Space space) {
        Mesh mesh = space.mesh();
        List<SparseBuilder> builders = Stream.generate(() -> new SparseBuilder(space.size(), space.size()))
                .limit(mesh.dimension())
                .toList();
        for (int node = 0; node < space.size(); node++) {
            Fit fit = fit(space, node);
            for (int axis = 0; axis < mesh.dimension(); axis++) {
                for (int k = 0; k < fit.patch.length; k++) {
                    builders.get(axis).add(node, fit.patch[k], fit.weights.getEntry(axis, k));
                    builders.get(axis).add(node, node, -fit.weights.getEntry(axis, k));
                }
            }
        }
        return builders.stream().map(SparseBuilder::build).toList();
    }

    /** The first rows of the weights give the gradient from the patch's values, less the centre's. */
    private record Fit(int[] patch, RealMatrix weights) {}

    private static Fit fit(P1Space space, int node) {
        int dimension = space.mesh().dimension();
        int terms = dimension * (dimension + 3) / 2;
        int[] patch = {node};
        for (int ring = 1; ring <= MAX_RINGS; ring++) {
            patch = widen(space.pattern(), patch, node);
            if (patch.length >= terms) {
                Optional<Fit> quadratic = fit(space.mesh(), node, patch, terms, ring * MAX_CONDITION);
                if (quadratic.isPresent()) {
                    return quadratic.get();
                }
            }
        }
        // A mesh that is one cell thick determines no quadratic.
        return fit(
                        space.mesh(),
                        node,
                        widen(space.pattern(), new int[] {node}, node),
                        dimension,
                        Double.POSITIVE_INFINITY)
                .orElseThrow();
    }

    private static Optional<Fit> fit(Mesh mesh, int node, int[] patch, int terms, double maxCondition) {
        List<double[]> offsets = IntStream.of(patch)
                .mapToObj(other -> Vectors.minus(mesh.point(other), mesh.point(node)))
                .toList();
        double reach = offsets.stream().mapToDouble(Vectors::norm).average().orElseThrow();
        double[][] rows = offsets.stream()
                .map(offset -> Arrays.copyOf(monomials(Vectors.scaled(1 / reach, offset)), terms))
                .toArray(double[][]::new);
        SingularValueDecomposition decomposition =
                new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false));
        return decomposition.getConditionNumber() <= maxCondition
                ? Optional.of(
                        new Fit(patch, decomposition.getSolver().getInverse().scalarMultiply(1 / reach)))
                : Optional.empty();
    }

    private static double[] monomials(double[] x) {
        return x.length == 2
                ? new double[] {x[0], x[1], x[0] * x[0], x[1] * x[1], x[0] * x[1]}
                : new double[] {
                    x[0], x[1], x[2], x[0] * x[0], x[1] * x[1], x[2] * x[2], x[0] * x[1], x[0] * x[2], x[1] * x[2]
                };
    }

    private static int[] widen(SparsePattern neighbours, int[] patch, int centre) {
        return IntStream.of(patch)
                .flatMap(node -> Arrays.stream(
                        neighbours.columnIndex(),
                        neighbours.rowStart()[node],
                        neighbours.rowStart()[node + 1]))
                .filter(node -> node != centre)
                .distinct()
                .toArray();
    }
}
