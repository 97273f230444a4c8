package org.calderon.optimizer.ncg;

import java.util.Optional;
import org.calderon.api.inverse.Problem;
import org.calderon.descent.Descent;
import org.calderon.descent.Factorizer;
import org.calderon.descent.Iterate;
import org.calderon.descent.LineSearch;
import org.calderon.descent.Preconditioner;
import org.calderon.descent.Ray;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/** Steps along d = −P⁻¹g + β·(the last d), and starts afresh along −P⁻¹g where that fails. */
final class ConjugateSteps implements Descent.Step {
    private final Problem problem;
    private final NonlinearConjugateGradients.Config config;
    private final Preconditioner preconditioner;
    private @Nullable Last last;

    /**
     * The step before. It holds no misfit, which may be large.
     *
     * @param energy gᵀP⁻¹g
     * @param fall the slope times the step
     */
    private record Last(double[] x, double[] misfitGradient, double[] direction, double energy, double fall) {}

    ConjugateSteps(Problem problem, NonlinearConjugateGradients.Config config) {
        this.problem = problem;
        this.config = config;
        this.preconditioner = new Preconditioner(problem, config.preconditioner());
    }

    @Override
    public Optional<Iterate> from(Iterate current) {
        Preconditioner.Local local = preconditioner.at(current);
        double[] downhill = Vectors.scaled(-1, local.solve(current.gradient()));
        double energy = -Vectors.dot(current.gradient(), downhill);
        if (last != null) {
            double beta = beta(current, downhill, energy, last);
            double[] direction = Vectors.plusScaled(downhill, beta, Factorizer.free(last.direction(), local.fixed()));
            Optional<Iterate> next = along(Ray.within(problem, current, direction), local, energy);
            if (next.isPresent()) {
                return next;
            }
            last = null;
        }
        return along(Ray.within(problem, current, downhill), local, energy);
    }

    private double beta(Iterate current, double[] downhill, double energy, Last before) {
        // The earlier gradient is taken at the present weight, so that a change of weight is not mistaken for
        // curvature.
        double[] earlier =
                Vectors.plus(before.misfitGradient(), current.regularization().gradient(before.x()));
        double overlap = -Vectors.dot(earlier, downhill);
        return switch (config.formula()) {
            case POLAK_RIBIERE -> Math.max(0, (energy - overlap) / before.energy());
            // Powell's restart, without which this formula can jam in short steps.
            case FLETCHER_REEVES -> Math.abs(overlap) > 0.5 * energy ? 0 : energy / before.energy();
        };
    }

    private Optional<Iterate> along(Ray ray, Preconditioner.Local local, double energy) {
        double slope = ray.slope();
        if (!(slope < 0)) {
            return Optional.empty();
        }
        Optional<LineSearch.Found> found;
        if (config.search() == NonlinearConjugateGradients.Search.LINEARIZED) {
            found = ray.backtrack(ray.linearizedStep(local.curvature()));
        } else {
            found = ray.minimize(last == null ? ray.linearizedStep(local.curvature()) : last.fall() / slope);
        }
        if (found.isPresent()) {
            last = new Last(
                    ray.from().x(),
                    ray.from().misfitGradient(),
                    ray.direction(),
                    energy,
                    slope * found.get().step());
        }
        return found.map(LineSearch.Found::iterate);
    }
}
