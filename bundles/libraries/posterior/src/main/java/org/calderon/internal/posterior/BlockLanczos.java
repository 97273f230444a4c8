package org.calderon.internal.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.calderon.api.weight.Linearized;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.Vectors;

/**
 * Grows an orthonormal basis U of the combinations of the data that say most about the unknown: the block Krylov space
 * of C = J·H⁻¹·Jᵀ. Each block is made orthogonal to all earlier ones, twice.
 */
final class BlockLanczos {
    /** A vector that loses all but this share of its length in that process holds nothing new. */
    private static final double SPENT = 1e-11;

    private final BlockJacobian jacobian;
    private final SparseCholesky prior;
    private final Linearized problem;
    private final List<DenseMatrix> basis = new ArrayList<>();
    private final List<double[]> compressed = new ArrayList<>();

    /** Vectors like the unknown, whose images under J are the next block. */
    private DenseMatrix next;

    private boolean exhausted;

    /** Starts from the images of some vectors like the unknown, one a row. */
    BlockLanczos(Linearized problem, BlockJacobian jacobian, SparseCholesky prior, DenseMatrix start) {
        this.problem = problem;
        this.jacobian = jacobian;
        this.prior = prior;
        this.next = start;
    }

    /** Adds blocks until there are about so many vectors. Returns false if the space has no more. */
    boolean growTo(int size) {
        while (!exhausted && compressed.size() < size) {
            List<double[]> block = orthonormal(jacobian.times(next));
            exhausted = block.isEmpty();
            if (!exhausted) {
                DenseMatrix added = BlockJacobian.stacked(block);
                DenseMatrix rows = jacobian.transposeTimes(added);
                basis.add(added);
                compressed.addAll(BlockJacobian.rows(rows));
                next = oneFieldEach(prior.solve(rows.transpose()).transpose());
            }
        }
        return !exhausted;
    }

    int size() {
        return compressed.size();
    }

    /** UᵀJ, or a row of zeros if the data do not depend on the unknown. */
    DenseMatrix rows() {
        return size() == 0 ? new DenseMatrix(1, next.columns()) : BlockJacobian.stacked(compressed);
    }

    /** Uᵀd. */
    double[] project(double[] data) {
        return size() == 0
                ? new double[1]
                : basis.stream()
                        .flatMapToDouble(block -> Arrays.stream(block.times(data)))
                        .toArray();
    }

    /** The fields take turns, so that the basis serves each of them, however their penalties are weighed. */
    private DenseMatrix oneFieldEach(DenseMatrix vectors) {
        return problem.fields() == 1
                ? vectors
                : BlockJacobian.stacked(IntStream.range(0, vectors.rows())
                        .mapToObj(k ->
                                GaussianModel.partOf(problem, vectors.row(k), (k + basis.size()) % problem.fields()))
                        .toList());
    }

    private List<double[]> orthonormal(DenseMatrix vectors) {
        double[] lengths = Vectors.of(vectors.rows(), i -> Vectors.norm(vectors.row(i)));
        List<double[]> once = withinBlock(withoutBasis(vectors), lengths);
        return once.isEmpty()
                ? once
                : withinBlock(withoutBasis(BlockJacobian.stacked(once)), Vectors.filled(once.size(), 1));
    }

    private DenseMatrix withoutBasis(DenseMatrix vectors) {
        DenseMatrix columns = vectors.transpose();
        for (DenseMatrix block : basis) {
            DenseMatrix along = Dense.transposeMultiply(Dense.multiply(block, columns), block);
            Vectors.addScaled(vectors.values(), -1, along.values());
        }
        return vectors;
    }

    private static List<double[]> withinBlock(DenseMatrix vectors, double[] lengths) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < vectors.rows(); i++) {
            double[] vector = vectors.row(i);
            for (double[] earlier : kept) {
                Vectors.addScaled(vector, -Vectors.dot(earlier, vector), earlier);
            }
            double length = Vectors.norm(vector);
            if (length > SPENT * lengths[i]) {
                kept.add(Vectors.scaled(1 / length, vector));
            }
        }
        return kept;
    }
}
