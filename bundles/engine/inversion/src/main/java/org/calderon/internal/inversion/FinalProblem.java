package org.calderon.internal.inversion;

import java.util.List;
import org.calderon.api.analysis.Minimized;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.model.Solution;
import org.calderon.api.weight.Linearized;
import org.calderon.api.weight.WeightChoice;
import org.calderon.linalg.Vectors;

/** The last level, as analyses see it. */
record FinalProblem(SolvedLevel level) implements Minimized {
    @Override
    public Linearized linearized() {
        return level.problem().linearized(level.minimum().x());
    }

    @Override
    public WeightChoice.Belief belief() {
        return level.belief()
                .orElse(new WeightChoice.Belief(
                        level.problem().data().residualDeviation(),
                        level.minimum().weight()));
    }

    @Override
    public double[] trust() {
        return level.problem().trust();
    }

    @Override
    public double[] nodal(double[] vector, int field) {
        return everywhere(level.problem().unknowns().nodal(vector, field));
    }

    @Override
    public double[] volumes() {
        return everywhere(Coverage.governedVolumes(level.problem()));
    }

    @Override
    public double[] sensitivity() {
        return Coverage.of(level.problem(), level.minimum().x());
    }

    @Override
    public double[] residuals(List<double[]> fields) {
        Physics physics = level.problem().physics();
        Solution solution = physics.solve(new Estimate(fields, level.estimate().scalars()));
        return Vectors.product(trust(), level.problem().data().residuals(physics.readings(solution.response())));
    }

    private double[] everywhere(double[] inRegion) {
        return level.problem()
                .unknowns()
                .region()
                .insert(inRegion, new double[level.meshes().unknown().nodeCount()]);
    }
}
