package org.calderon.internal.inversion;

import org.calderon.api.analysis.Minimized;
import org.calderon.api.weight.Linearized;
import org.calderon.api.weight.WeightChoice;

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

    private double[] everywhere(double[] inRegion) {
        return level.problem()
                .unknowns()
                .region()
                .insert(inRegion, new double[level.meshes().unknown().nodeCount()]);
    }
}
