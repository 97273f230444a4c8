package org.calderon.internal.difference;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.calderon.fem.P1Space;
import org.calderon.linalg.Dense;
import org.calderon.linalg.DenseCholesky;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseCholesky;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Box;

/**
 * The matrix R that takes changes d in the readings to the minimiser x of ‖A·x − d‖² + λ·xᵀP·x.
 *
 * <p>The penalty is ∫ sᵖ (x² + ℓ²|∇x|²), where s is the sensitivity for each unit of volume. R = P⁻¹Aᵀ(G + λ)⁻¹ with G =
 * A·P⁻¹Aᵀ, which is only as large as the readings are many.
 *
 * @param transposed Rᵀ: a row for each reading
 * @param weight λ over the mean eigenvalue of G
 */
public record ReconstructionMatrix(DenseMatrix transposed, double weight) {
    /** Cross-validation cannot see the errors of the model's shape, which repeat in reciprocal readings. */
    private static final double LEAST_WEIGHT = 0.3;

    private static final double GREATEST_WEIGHT = 30;
    private static final double WEIGHT_STEP = Math.sqrt(10);

    /**
     * How the image is regularised.
     *
     * @param weight empty for cross-validation
     * @param exponent p
     * @param smoothing ℓ over the body's greatest extent
     */
    public record Prior(OptionalDouble weight, double exponent, double smoothing) {}

    /** The sample holds the changes of some frames, one a row, by which an automatic weight is chosen. */
    public static ReconstructionMatrix of(DenseMatrix jacobian, P1Space space, Prior prior, DenseMatrix sample) {
        DenseMatrix spread = SparseCholesky.of(penalty(jacobian, space, prior)).solve(jacobian.transpose());
        DenseMatrix gram = Dense.multiply(jacobian, spread);
        double weight = prior.weight().orElseGet(() -> crossValidated(gram, sample));
        return new ReconstructionMatrix(shifted(gram, weight).solve(spread.transpose()), weight);
    }

    /** The nodal values of each frame's image, from its changes; both have a row for each frame. */
    public DenseMatrix images(DenseMatrix changes) {
        return Dense.multiply(changes, transposed);
    }

    private static SparseMatrix penalty(DenseMatrix jacobian, P1Space space, Prior prior) {
        double[] volumes = space.lumpedMass();
        double[] density = Vectors.of(space.size(), node -> Vectors.norm(jacobian.column(node)) / volumes[node]);
        double greatest = Vectors.max(density);
        double[] means = space.cellMean().times(density);
        double[] factors =
                Vectors.of(means.length, cell -> Math.pow(Math.max(1e-6, means[cell] / greatest), prior.exponent()));
        Box box = Box.of(space.mesh());
        double length = prior.smoothing() * Vectors.max(Vectors.minus(box.max(), box.min()));
        return space.mass(factors).plusScaled(length * length, space.stiffness(factors));
    }

    /** Raises the weight while the generalised cross-validation ‖(G + λ)⁻¹D‖ / tr (G + λ)⁻¹ falls. */
    private static double crossValidated(DenseMatrix gram, DenseMatrix sample) {
        double weight = LEAST_WEIGHT;
        double score = score(gram, weight, sample);
        while (weight < 0.99 * GREATEST_WEIGHT) {
            double next = score(gram, WEIGHT_STEP * weight, sample);
            if (!(next < score)) {
                break;
            }
            score = next;
            weight *= WEIGHT_STEP;
        }
        return weight;
    }

    private static double score(DenseMatrix gram, double weight, DenseMatrix sample) {
        DenseMatrix identity = new DenseMatrix(gram.rows(), gram.rows());
        IntStream.range(0, gram.rows()).forEach(i -> identity.set(i, i, 1));
        DenseMatrix inverse = shifted(gram, weight).solve(identity);
        return Vectors.norm(Dense.multiply(sample, inverse).values()) / trace(inverse);
    }

    private static DenseCholesky shifted(DenseMatrix gram, double weight) {
        DenseMatrix sum = gram.copy();
        double shift = weight * trace(gram) / gram.rows();
        IntStream.range(0, gram.rows()).forEach(i -> sum.add(i, i, shift));
        return DenseCholesky.of(sum);
    }

    private static double trace(DenseMatrix square) {
        return Vectors.sum(Vectors.of(square.rows(), i -> square.get(i, i)));
    }
}
