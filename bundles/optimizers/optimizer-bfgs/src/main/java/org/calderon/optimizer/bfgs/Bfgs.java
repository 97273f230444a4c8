package org.calderon.optimizer.bfgs;

import java.util.Optional;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Monitor;
import org.calderon.api.inverse.Optimizer;
import org.calderon.api.inverse.Problem;
import org.calderon.descent.Descent;
import org.calderon.descent.LineSearch;
import org.calderon.descent.Preconditioner;
import org.calderon.descent.Ray;
import org.calderon.linalg.Vectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Limited-memory BFGS among the entries that no bound holds, with each step projected onto the bounds. */
@Component
@Name("bfgs")
@Designate(ocd = Bfgs.Config.class)
public final class Bfgs implements Optimizer {
    private static final int WINDOW = 8;

    @ObjectClassDefinition(
            description = "Limited-memory BFGS with bounds: about one misfit and one gradient an iteration")
    public @interface Config {
        @AttributeDefinition(description = "The most iterations at one weight on one mesh", min = "0")
        int maxIterations() default 300;

        @AttributeDefinition(
                description =
                        "Stop when eight iterations lower the objective by less than this fraction each, on average",
                min = "0",
                max = "1")
        double tolerance() default 2e-5;

        @AttributeDefinition(description = "The number of steps that are remembered", min = "1")
        int memory() default 50;

        @AttributeDefinition(
                description = "The first guess at the Hessian: the penalty's curvature, or the H¹ or L² inner product")
        Preconditioner.Kind preconditioner() default Preconditioner.Kind.CURVATURE;
    }

    @Override
    public Outcome minimize(Problem problem, double[] start, Settings settings, Monitor monitor) {
        Config config = settings.as(Config.class);
        Preconditioner preconditioner = new Preconditioner(problem, config.preconditioner());
        SecantMemory secants = new SecantMemory(config.memory());
        return Descent.run(
                problem,
                start,
                new Descent.Limits(config.maxIterations(), config.tolerance(), WINDOW),
                monitor,
                current -> {
                    Preconditioner.Local local = preconditioner.at(current);
                    secants.visit(current);
                    return secants.direction(current.gradient(), local)
                            .map(direction -> Ray.within(problem, current, direction))
                            .filter(ray -> ray.slope() < 0)
                            .flatMap(ray -> ray.backtrack(1))
                            .or(() -> {
                                secants.forget();
                                Ray ray = Ray.within(
                                        problem, current, Vectors.scaled(-1, local.solve(current.gradient())));
                                return ray.slope() < 0
                                        ? ray.backtrack(ray.linearizedStep(local.curvature()))
                                        : Optional.empty();
                            })
                            .map(LineSearch.Found::iterate);
                });
    }
}
