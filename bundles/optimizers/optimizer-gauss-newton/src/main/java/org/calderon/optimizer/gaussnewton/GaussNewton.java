package org.calderon.optimizer.gaussnewton;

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

/** Minimises the linearised misfit plus the penalty's quadratic model within the bounds, then searches along that step. */
@Component
@Name("gauss-newton")
@Designate(ocd = GaussNewton.Config.class)
public final class GaussNewton implements Optimizer {

    /** How the Newton system is solved. */
    public enum Solver {
        AUTO,
        DATA_SPACE,
        PARAMETER_SPACE,
        STORED_CG,
        CG
    }

    @ObjectClassDefinition(description = "Projected Gauss–Newton with a line search")
    public @interface Config {
        @AttributeDefinition(description = "The most iterations at one weight on one mesh", min = "0")
        int maxIterations() default 30;

        @AttributeDefinition(
                description = "Stop when an iteration lowers the objective by less than this fraction",
                min = "0",
                max = "1")
        double tolerance() default 5e-4;

        @AttributeDefinition(
                description =
                        "How steps are solved for; auto takes the cheaper direct way, stored-cg if that is too dear, or cg where there is no whole Jacobian")
        Solver solver() default Solver.AUTO;

        @AttributeDefinition(
                description =
                        "The most conjugate-gradient iterations in one matrix-free step; stored-cg takes five times as many",
                min = "1")
        int cgIterations() default 40;

        @AttributeDefinition(
                description = "The relative accuracy of a step by conjugate gradients",
                min = "0",
                max = "1")
        double cgTolerance() default 0.1;
    }

    @Override
    public Outcome minimize(Problem problem, double[] start, Settings settings, Monitor monitor) {
        Config config = settings.as(Config.class);
        return Descent.run(
                problem,
                start,
                new Descent.Limits(config.maxIterations(), config.tolerance(), 1),
                monitor,
                new NewtonSteps(problem, config));
    }
}
