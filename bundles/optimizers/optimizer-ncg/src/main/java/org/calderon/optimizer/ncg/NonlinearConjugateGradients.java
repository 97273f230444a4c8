package org.calderon.optimizer.ncg;

import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Monitor;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.inverse.Problem;
import org.calderon.descent.Descent;
import org.calderon.descent.Preconditioner;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Nonlinear conjugate gradients, preconditioned, with each step projected onto the bounds. */
@Component
@Name("ncg")
@Designate(ocd = NonlinearConjugateGradients.Config.class)
public final class NonlinearConjugateGradients implements Optimizer {
    private static final int WINDOW = 8;

    /** How much of the last direction is kept. */
    public enum Formula {
        POLAK_RIBIERE,
        FLETCHER_REEVES
    }

    /** How the length of a step is found. */
    public enum Search {
        PARABOLA,
        LINEARIZED
    }

    @ObjectClassDefinition(description = "Projected nonlinear conjugate gradients: gradients only, and little memory")
    public @interface Config {
        @AttributeDefinition(description = "The most iterations at one weight on one mesh", min = "0")
        int maxIterations() default 500;

        @AttributeDefinition(
                description =
                        "Stop when eight iterations lower the objective by less than this fraction each, on average",
                min = "0",
                max = "1")
        double tolerance() default 2e-6;

        @AttributeDefinition(description = "The formula for the share of the last direction")
        Formula formula() default Formula.POLAK_RIBIERE;

        @AttributeDefinition(description = "The inner product of gradients: the penalty's curvature, H¹ or L²")
        Preconditioner.Kind preconditioner() default Preconditioner.Kind.CURVATURE;

        @AttributeDefinition(
                description =
                        "Whether a step's length comes from a parabola through a trial step, or from the linearised model")
        Search search() default Search.PARABOLA;
    }

    @Override
    public Outcome minimize(Problem problem, double[] start, Settings settings, Monitor monitor) {
        Config config = settings.as(Config.class);
        return Descent.run(
                problem,
                start,
                new Descent.Limits(config.maxIterations(), config.tolerance(), WINDOW),
                monitor,
                new ConjugateSteps(problem, config));
    }
}
