package org.calderon.regularizer.ambrosiotortorelli;

import java.util.Arrays;
import org.calderon.api.inverse.Split;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/**
 * The functional of u and z together, as a weighted sum of squares F of K = (s∇u, ∇z, z − 1), where s² is the mean of z²
 * at a cell's corners plus the residual. The best z lies between 0 and 1 of itself, so it is given no bounds.
 */
final class EdgeSplit implements Split {
    private final P1Space space;
    private final double residual;
    private final int nodes;
    private final int dimension;
    private final int slopes;
    private final double[] start;

    /** F(k) = ½ Σ weights·k². */
    private final double[] weights;

    /** The well is α²/4λ. */
    EdgeSplit(P1Space space, double lambda, double well, double residual, double[] u, double[] z) {
        this.space = space;
        this.residual = residual;
        this.nodes = space.size();
        this.dimension = space.mesh().dimension();
        this.slopes = space.mesh().cellCount() * dimension;
        this.start = joined(u, z);
        double[] volumes = Vectors.of(slopes, row -> 2 * space.geometry().volumes()[row / dimension]);
        this.weights = joined(volumes, Vectors.scaled(lambda, volumes), Vectors.scaled(2 * well, space.lumpedMass()));
    }

    @Override
    public double[] start() {
        return start;
    }

    @Override
    public double[] inner(double[] q) {
        double[] z = Arrays.copyOfRange(q, nodes, 2 * nodes);
        double[] s = damping(z);
        double[] gradient = space.gradient().times(Arrays.copyOf(q, nodes));
        return joined(
                Vectors.of(slopes, row -> s[row / dimension] * gradient[row]),
                space.gradient().times(z),
                Vectors.of(nodes, node -> z[node] - 1));
    }

    @Override
    public SparseMatrix derivative(double[] q) {
        double[] z = Arrays.copyOfRange(q, nodes, 2 * nodes);
        double[] s = damping(z);
        double[] gradient = space.gradient().times(Arrays.copyOf(q, nodes));
        SparseBuilder builder = new SparseBuilder(weights.length, 2 * nodes);
        space.gradient().forEach((row, node, value) -> {
            double factor = s[row / dimension];
            builder.add(row, node, factor * value);
            builder.add(row, nodes + node, gradient[row] * z[node] / ((dimension + 1) * factor));
            builder.add(slopes + row, nodes + node, value);
        });
        builder.add(2 * slopes, nodes, 1, SparseMatrix.identity(nodes));
        return builder.build();
    }

    @Override
    public double outer(double[] k) {
        return 0.5 * Vectors.dot(k, Vectors.product(weights, k));
    }

    @Override
    public double[] dual() {
        return Vectors.product(weights, inner(start));
    }

    @Override
    public double[] steps() {
        return weights;
    }

    /** F*(p) = ½ Σ p²/weights, and the steps are those same weights. */
    @Override
    public double[] conjugateProx(double[] y) {
        return Vectors.scaled(0.5, y);
    }

    /** The factor s on each cell. It is never zero, where it would have no derivative. */
    private double[] damping(double[] z) {
        double[] squares = space.cellMean().times(Vectors.product(z, z));
        return Vectors.of(squares.length, cell -> Math.sqrt(squares[cell] + residual + Double.MIN_NORMAL));
    }

    private static double[] joined(double[]... parts) {
        double[] all =
                new double[Arrays.stream(parts).mapToInt(part -> part.length).sum()];
        int at = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, all, at, part.length);
            at += part.length;
        }
        return all;
    }
}
