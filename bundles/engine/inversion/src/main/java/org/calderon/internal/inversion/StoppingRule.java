package org.calderon.internal.inversion;

import java.util.Optional;
import org.calderon.api.Messages;
import org.calderon.api.model.Discretization;
import org.calderon.internal.study.Tables;

/** Says, level by level, whether one stage's meshes may be refined again. */
final class StoppingRule {
    private final Tables.Adapt settings;
    private final Messages messages;
    private int refinements;
    private double previousChi2 = Double.NaN;

    StoppingRule(Tables.Adapt settings, Messages messages) {
        this.settings = settings;
        this.messages = messages;
    }

    /** To be asked once for each level, in order. */
    boolean stopsAt(SolvedLevel solved) {
        Discretization meshes = solved.meshes();
        double chi2 = solved.minimum().chi2();
        boolean stalled = settings.improvement() > 0 && chi2 > (1 - settings.improvement()) * previousChi2;
        previousChi2 = chi2;
        return solved.minimum().cancelled()
                || refinements++ >= settings.levels()
                || Math.max(meshes.forward().nodeCount(), meshes.unknown().nodeCount()) >= settings.nodes()
                || stalled
                || lacksMemory(solved);
    }

    /** Whether the meshes are already as accurate as the data deserve. */
    boolean isContentWith(Indicators indicators, SolvedLevel solved) {
        return indicators.total()
                <= settings.tolerance() * solved.problem().data().noiseLevel();
    }

    /** How far a mesh will grow is not known beforehand, so this asks for twice the nodes. */
    private boolean lacksMemory(SolvedLevel solved) {
        Optional<String> shortage = Footprint.shortage(
                solved.task().physics().experiment(),
                2L * solved.meshes().forward().nodeCount());
        shortage.ifPresent(problem -> messages.warn("Refinement ends early, because " + problem + "."));
        return shortage.isPresent();
    }
}
