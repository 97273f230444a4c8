package org.calderon.api.weight;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.calderon.api.Messages;
import org.calderon.api.inverse.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** The problem ½‖r(x)‖² + α·R(x) on one mesh, for which a rule is to choose α. */
@ProviderType
public interface WeightTask extends Messages {
    /** The first guess, or the answer on the mesh or for the relaxation before. It is within the bounds. */
    double[] start();

    /** The number in {@code regularizer.weight}; empty for "auto". */
    OptionalDouble givenWeight();

    /** The weight that was chosen for the mesh or the relaxation before, if there was one. */
    OptionalDouble earlierWeight();

    /** Whether R is only a {@link org.calderon.api.inverse.Penalty#relaxations relaxation}, which leads to the penalty. */
    boolean isRelaxed();

    /** The problem as an optimizer sees it at one weight. */
    Problem problem(double weight);

    /** The problem linearised at x, at the weight 1. Its Jacobian also serves a step that is taken from x next. */
    Linearized linearized(double[] x);

    /** The fit at x, with no minimisation. */
    Trial at(double[] x, double weight);

    /**
     * Runs the study's optimizer.
     *
     * @param weights the weight in each iteration, counted from 0
     * @param slack how many times sooner than usual the optimizer may stop
     */
    Trial minimize(double[] start, IntToDoubleFunction weights, double slack);

    /** The same with one weight throughout. */
    default Trial minimize(double[] start, double weight, double slack) {
        return minimize(start, iteration -> weight, slack);
    }

    /**
     * As {@link #minimize}, but an optimizer that solves a linearised problem in each iteration takes just one, and then
     * the trial has stopped at the iteration limit. That lets the weight move within a Gauss–Newton iteration.
     */
    Trial step(double[] start, double weight, double slack);

    /** The limit that the study sets on the optimizer's iterations, if it sets one. */
    OptionalInt iterationLimit();

    /** Each reading's residual at x over its error, whatever its trust; NaN where the reading is missing. */
    double[] residuals(double[] x);

    /** The part of chi2 that no field can remove, because redundant readings contradict each other. */
    double floor();

    /** The expected norm δ of the errors of all readings, times the mean square of the factors that r puts on them. */
    double noiseLevel();

    /** The standard deviation of an entry of r if the errors are right. It is 1 unless the misfit is unweighted. */
    double deviation();

    /** For each reading, a factor of at most 1 on its residual in r. */
    double[] trust();

    WeightTask withTrust(double[] trust);

    /** For each sought field, a factor on its penalty, on top of the study's own. */
    double[] fieldFactors();

    WeightTask withFieldFactors(double[] factors);

    /** Whether the study leaves it to the rule how several fields are weighed against each other. */
    boolean mayBalanceFields();
}
