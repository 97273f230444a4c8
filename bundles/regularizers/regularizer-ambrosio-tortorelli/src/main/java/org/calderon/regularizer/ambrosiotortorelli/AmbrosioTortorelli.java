package org.calderon.regularizer.ambrosiotortorelli;

import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.FieldSpace;
import org.calderon.api.inverse.Penalty;
import org.calderon.api.inverse.Regularizer;
import org.calderon.fem.P1Space;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * R(u) = min over z of ∫ z²|∇u|² + λ|∇z|² + α²(1 − z)²/4λ. As λ falls this tends to the Mumford–Shah functional: the
 * squared gradient away from the jumps of u, plus α times their length. See Jauhiainen, Valkonen and Seppänen,
 * "Mumford–Shah regularization in electrical impedance tomography with complete electrode model".
 */
@Component
@Name("ambrosio-tortorelli")
@Designate(ocd = AmbrosioTortorelli.Config.class)
public final class AmbrosioTortorelli implements Regularizer {

    @ObjectClassDefinition(description = "Mumford–Shah by an edge field: smooth regions with sharp edges")
    public @interface Config {
        @AttributeDefinition(
                description =
                        "The gradient above which a slope becomes an edge, as a fraction of the field's size over the body's",
                min = "1e-6")
        double threshold() default 3;

        @AttributeDefinition(
                description = "The distance over which the edge field recovers, as a fraction of the body's size",
                min = "1e-6")
        double width() default 0.01;

        @AttributeDefinition(
                description = "The share of the squared gradient that is still paid on an edge",
                min = "0",
                max = "1")
        double residual() default 1e-3;

        @AttributeDefinition(
                description = "The powers of the gradient that are minimised first, in turn; 1 is total variation",
                min = "-2",
                max = "2")
        double[] path() default {1, 0};

        @AttributeDefinition(
                description =
                        "If above residual, its value along the path and in one more stage, where edges are wide and move freely",
                min = "0",
                max = "1")
        double pathResidual() default 0;

        @AttributeDefinition(
                description =
                        "With alpha, instead of threshold and width: the functional's λ, in the units of mesh and field",
                min = "1e-30",
                required = false)
        double lambda();

        @AttributeDefinition(
                description = "With lambda: the functional's α, the cost of an edge of unit size",
                min = "1e-30",
                required = false)
        double alpha();
    }

    @Override
    public Penalty on(FieldSpace space, Settings settings) {
        Config config = settings.as(Config.class);
        P1Space elements = P1Space.on(space.mesh());
        if (settings.has("lambda") || settings.has("alpha")) {
            return new PhaseField(
                    elements, config.lambda(), config.alpha(), config.residual(), config.path(), config.pathResidual());
        }
        double size =
                Math.pow(elements.geometry().totalVolume(), 1.0 / space.mesh().dimension());
        double slope = config.threshold() * space.scale() / size;
        double width = config.width() * size;
        // The terms in z alone are then slope²·(width²|∇z|² + (1 − z)²).
        return new PhaseField(
                elements,
                Math.pow(slope * width, 2),
                2 * slope * slope * width,
                config.residual(),
                config.path(),
                config.pathResidual());
    }
}
