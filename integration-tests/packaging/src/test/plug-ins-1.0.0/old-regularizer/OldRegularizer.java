package org.example.regularizer;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.FieldSpace;
import org.calderon.api.inverse.Penalty;
import org.calderon.api.inverse.Regularizer;
import org.calderon.fem.P1Space;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Box;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * R(u) = ∫ β² φ(|∇u|²/β²), a power of the gradient between total variation and H¹. For another penalty of the gradient,
 * change {@code density} and {@code diffusivity}.
 */
@Component
@Name("old-regularizer")
@Designate(ocd = OldRegularizer.Config.class)
public final class OldRegularizer implements Regularizer {
    /** The keys of a study's table [regularizer]. */
    @ObjectClassDefinition(description = "A power of the gradient")
    public @interface Config {
        @AttributeDefinition(description = "1 keeps edges, and 2 gives smooth fields", min = "1", max = "2")
        double exponent() default 1.2;

        @AttributeDefinition(
                description = "The gradient below which the penalty is quadratic, relative to a large one",
                min = "1e-6")
        double smoothing() default 0.2;
    }

    @Override
    public Penalty on(FieldSpace space, Settings settings) {
        Config config = settings.as(Config.class);
        P1Space elements = P1Space.on(space.mesh());
        double beta = config.smoothing() * space.scale() / Box.of(space.mesh()).diameter();
        return new GradientPenalty(elements, beta, config.exponent());
    }

    private record GradientPenalty(P1Space elements, double beta, double p) implements Penalty {
        /** φ(s). */
        private double density(double s) {
            return (Math.pow(1 + s, p / 2) - 1) / p;
        }

        /** 2φ′(s). */
        private double diffusivity(double s) {
            return Math.pow(1 + s, p / 2 - 1);
        }

        @Override
        public double value(double[] u) {
            return beta * beta * Vectors.dot(elements.geometry().volumes(), onCells(u, this::density));
        }

        @Override
        public double[] gradient(double[] u) {
            return diffusion(u).times(u);
        }

        /** Optional, but Newton methods take fewer steps with it. */
        @Override
        public Optional<SparseMatrix> curvature(double[] u) {
            return Optional.of(diffusion(u));
        }

        private SparseMatrix diffusion(double[] u) {
            return elements.stiffness(onCells(u, this::diffusivity));
        }

        private double[] onCells(double[] u, DoubleUnaryOperator function) {
            double[] squares = elements.squaredGradients(u);
            return Vectors.of(squares.length, cell -> function.applyAsDouble(squares[cell] / (beta * beta)));
        }
    }
}
