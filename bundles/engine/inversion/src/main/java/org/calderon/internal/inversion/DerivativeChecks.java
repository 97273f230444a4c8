package org.calderon.internal.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.calderon.api.inverse.Bounds;
import org.calderon.api.inverse.Regularization;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;

/** Tests a model's and a regularizer's derivatives at a random point near the first guess, along random directions. */
public final class DerivativeChecks {
    private static final int STEPS = 6;
    private static final double STEP_RATIO = 4;
    private static final double LEAST_ORDER = 1.8;
    private static final double ROUNDING = 1e-11;
    private static final double AGREEMENT = 1e-8;

    private final Task task;
    private final Physics physics;
    private final Unknowns unknowns;
    private final Random random = new Random(1);
    private final double[] point;
    private final double[] direction;

    /** The outcome of one test, with the measured figure and what it should be. */
    public record Finding(String subject, String test, boolean passed, String figure) {}

    public DerivativeChecks(Task task) {
        this.task = task;
        this.unknowns = new Unknowns(
                task.variables().withFreeScalars(), task.physics().meshes().unknown(), task.prior());
        this.physics = task.physics().confinedTo(unknowns.region(), task.prior());
        Bounds bounds = unknowns.bounds();
        double[] scales = unknowns.scales();
        double[] reach =
                Vectors.of(scales.length, i -> Math.min(0.2 * scales[i], (bounds.upper()[i] - bounds.lower()[i]) / 8));
        Bounds inside =
                new Bounds(Vectors.plusScaled(bounds.lower(), 2, reach), Vectors.plusScaled(bounds.upper(), -2, reach));
        this.point = Vectors.plus(
                inside.project(unknowns.encode(task.start())), Vectors.product(reach, noise(reach.length, -1)));
        this.direction = Vectors.product(reach, noise(reach.length, -0.5));
    }

    public List<Finding> ofModel(String name) {
        String subject = "model " + name;
        Response response = new Response(physics, unknowns, point);
        double[] change = response.times(direction);
        List<Finding> checks = new ArrayList<>();
        checks.add(taylor(subject, x -> new Response(physics, unknowns, x).values(), response.values(), change, 1));

        // Weights that lean towards J·v keep both products well away from zero.
        double[] weights = Vectors.product(change, noise(change.length, -0.5));
        Vectors.addScaled(weights, 0.1 * Vectors.norm(change) / Math.sqrt(change.length), noise(change.length, -1));
        double forward = Vectors.dot(weights, change);
        double backward = Vectors.dot(response.transposeTimes(weights), direction);
        checks.add(agreement(
                subject, "adjoint test", "w·(Jv) and (Jᵀw)·v", Math.abs(forward - backward) / Math.abs(forward)));
        response.jacobian()
                .ifPresent(jacobian -> checks.add(agreement(
                        subject,
                        "Jacobian test",
                        "the whole Jacobian and J·v",
                        Vectors.norm(Vectors.minus(jacobian.times(direction), change)) / Vectors.norm(change))));
        return checks;
    }

    public List<Finding> ofRegularizer() {
        String subject = "regularizer " + task.regularizer().name();
        Regularization penalty = new Penalties(unknowns, task.regularizer()).weighted(1);
        double[] slope = {Vectors.dot(penalty.gradient(point), direction)};
        Finding taylor =
                taylor(subject, x -> new double[] {penalty.value(x)}, new double[] {penalty.value(point)}, slope, 0.1);

        SparseMatrix curvature = penalty.curvature(point);
        double[] product = curvature.times(direction);
        double asymmetry = Vectors.norm(Vectors.minus(product, curvature.transposeTimes(direction)));
        boolean positive = Vectors.dot(direction, product) >= 0;
        return List.of(
                taylor,
                positive
                        ? agreement(
                                subject,
                                "curvature test",
                                "the curvature and its transpose",
                                asymmetry == 0 ? 0 : asymmetry / Vectors.norm(product))
                        : new Finding(subject, "curvature test", false, "the curvature is negative along a direction"));
    }

    /** The remainder f(x + hv) − f(x) − h·f′v falls as h² for the true derivative. The last step above rounding counts. */
    private Finding taylor(
            String subject, UnaryOperator<double[]> function, double[] value, double[] derivative, double firstStep) {
        double rounding = ROUNDING * (Vectors.norm(value) + Vectors.norm(derivative));
        double order = Double.NaN;
        double previous = Double.NaN;
        for (int k = 0; k < STEPS; k++) {
            double h = firstStep * Math.pow(STEP_RATIO, -k);
            double remainder = Vectors.norm(Vectors.minus(
                    function.apply(Vectors.plusScaled(point, h, direction)), Vectors.plusScaled(value, h, derivative)));
            if (remainder <= rounding) {
                if (k < 2) {
                    return new Finding(
                            subject, "Taylor test", true, "the remainder is at rounding level, so the map is linear");
                }
                break;
            }
            order = Math.log(previous / remainder) / Math.log(STEP_RATIO);
            previous = remainder;
        }
        return new Finding(
                subject,
                "Taylor test",
                order >= LEAST_ORDER,
                String.format(Locale.ROOT, "the remainder falls at order %.2f (2 is right)", order));
    }

    private static Finding agreement(String subject, String test, String what, double difference) {
        return new Finding(
                subject,
                test,
                difference <= AGREEMENT,
                String.format(Locale.ROOT, "%s differ by %.1e (at most %.0e)", what, difference, AGREEMENT));
    }

    private double[] noise(int length, double least) {
        return random.doubles(length, least, 1).toArray();
    }
}
