package org.calderon.optimizer.primaldual;

import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Monitor;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.inverse.Problem;
import org.calderon.descent.Descent;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * The relaxed inexact proximal Gauss–Newton method, as in Jauhiainen, Valkonen and Seppänen, "Mumford–Shah
 * regularization in electrical impedance tomography with complete electrode model". Only the misfit is linearised.
 */
@Component
@Name("primal-dual")
@Designate(ocd = PrimalDual.Config.class)
public final class PrimalDual implements Optimizer {
    @ObjectClassDefinition(
            description = "Proximal Gauss–Newton with primal-dual splitting inside: total variation without smoothing")
    public @interface Config {
        @AttributeDefinition(description = "The most iterations at one weight on one mesh", min = "0")
        int maxIterations() default 50;

        @AttributeDefinition(
                description = "Stop when an iteration lowers the objective by less than this fraction",
                min = "0",
                max = "1")
        double tolerance() default 2e-4;

        @AttributeDefinition(
                description = "The share of each step that is taken; it is halved until the objective falls",
                min = "0.001",
                max = "1")
        double relaxation() default 1;

        @AttributeDefinition(
                description =
                        "The least weight of a step's squared length, as a fraction of the misfit's curvature along its gradient",
                min = "1e-12")
        double proximal() default 1e-8;

        @AttributeDefinition(
                description = "The most primal-dual iterations on one linearised problem; they solve no physics",
                min = "1")
        int innerIterations() default 200;

        @AttributeDefinition(
                description =
                        "Where there is no whole Jacobian, the most products with it, and with its transpose, in one step",
                min = "1")
        int products() default 40;
    }

    @Override
    public Outcome minimize(Problem problem, double[] start, Settings settings, Monitor monitor) {
        Config config = settings.as(Config.class);
        Problem exact = new UnsmoothedProblem(problem);
        return Descent.run(
                exact,
                start,
                new Descent.Limits(config.maxIterations(), config.tolerance(), 1),
                monitor,
                new ProximalSteps(exact, config));
    }
}
