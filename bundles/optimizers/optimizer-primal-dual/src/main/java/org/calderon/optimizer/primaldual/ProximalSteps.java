package org.calderon.optimizer.primaldual;

import java.util.Optional;
import org.calderon.api.inverse.Problem;
import org.calderon.descent.Descent;
import org.calderon.descent.Factorizer;
import org.calderon.descent.Iterate;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/** The outer iteration: linearise the misfit, solve the subproblem roughly, and go part of the way to its answer. */
final class ProximalSteps implements Descent.Step {
    private static final int MAX_ATTEMPTS = 4;
    private static final int MAX_HALVINGS = 4;

    /** The iterations that follow each row that a matrix-free linearisation gains. */
    private static final int ITERATIONS_PER_ROW = 20;

    private final Problem problem;
    private final PrimalDual.Config config;
    private final Factorizer factorizer = new Factorizer();
    private final BoundForces bounds;
    private @Nullable PenaltyModel penalty;
    private double misfitCurvature;
    private double proximal;

    ProximalSteps(Problem problem, PrimalDual.Config config) {
        this.problem = problem;
        this.config = config;
        this.bounds = new BoundForces(problem.bounds());
        this.proximal = Math.max(config.proximal(), 1e-6);
    }

    @Override
    public Optional<Iterate> from(Iterate current) {
        if (misfitCurvature == 0) {
            misfitCurvature = curvatureAlongGradient(current);
        }
        LinearMisfit misfit = new LinearMisfit(current);
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            penalty = PenaltyModel.at(current, attempt == 0 ? penalty : null);
            double[] damping = Vectors.scaled(proximal * misfitCurvature, problem.mass());
            PrimalDualSplitting.Candidate answer =
                    solve(new PrimalDualSplitting(misfit, penalty, bounds, damping, factorizer), misfit);
            if (answer.gain() > 1e-14 * current.objective()) {
                Optional<Iterate> next = relax(current, answer);
                if (next.isPresent()) {
                    return next;
                }
            } else if (attempt > 0) {
                break;
            }
            proximal *= 100;
        }
        proximal = config.proximal();
        return Optional.empty();
    }

    private PrimalDualSplitting.Candidate solve(PrimalDualSplitting splitting, LinearMisfit misfit) {
        if (!misfit.whole()) {
            for (int product = 0; product < config.products(); product++) {
                PrimalDualSplitting.Candidate answer =
                        splitting.run(Math.min(ITERATIONS_PER_ROW, config.innerIterations()));
                if (answer.gain() <= 0) {
                    answer = splitting.run(config.innerIterations());
                }
                if (!misfit.learn(answer.step(), 0.2 * answer.gain())) {
                    return answer;
                }
            }
        }
        return splitting.run(config.innerIterations());
    }

    /** Also adapts the proximal weight, as Levenberg and Marquardt do, to how far the linearisation held. */
    private Optional<Iterate> relax(Iterate current, PrimalDualSplitting.Candidate answer) {
        double share = config.relaxation();
        for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
            double[] x = problem.bounds().project(Vectors.plusScaled(current.x(), share, answer.step()));
            Iterate next = new Iterate(problem.misfit(x), current.regularization());
            if (current.objective() - next.objective() >= 0.1 * share * answer.gain()) {
                proximal = Math.max(config.proximal(), proximal * (halvings == 0 ? 0.2 : Math.pow(5, halvings)));
                return Optional.of(next);
            }
            share /= 2;
        }
        return Optional.empty();
    }

    private double curvatureAlongGradient(Iterate current) {
        double[] gradient = current.misfitGradient();
        double[] mass = problem.mass();
        double[] direction = Vectors.of(mass.length, i -> gradient[i] / mass[i]);
        double[] change = current.misfit().times(direction);
        double curvature = Vectors.dot(change, change) / Vectors.dot(direction, gradient);
        return curvature > 0 ? curvature : 1;
    }
}
