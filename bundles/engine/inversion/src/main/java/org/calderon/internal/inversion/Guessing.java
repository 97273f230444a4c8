package org.calderon.internal.inversion;

import java.util.List;
import java.util.Optional;
import org.calderon.api.ComputationException;
import org.calderon.api.Messages;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.inverse.Start;
import org.calderon.api.inverse.StartTask;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.Field;
import org.calderon.api.model.Solution;
import org.calderon.internal.study.Chosen;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/** What a start has to go on. */
public record Guessing(
        Physics physics,
        Variables variables,
        double[] observed,
        double[] errors,
        Optional<Estimate> background,
        Messages messages)
        implements StartTask {

    /** Asks a start for its guess, and brings that within the bounds. */
    public Estimate ask(Chosen<Start> start) {
        Estimate guess = start.service().guess(this, start.settings());
        boolean sound = guess.fields().size() == fields().size()
                && guess.fields().stream()
                        .allMatch(field -> field.length == mesh().nodeCount() && Vectors.allFinite(field))
                && guess.scalars().length == variables.scalars().size()
                && Vectors.allFinite(guess.scalars());
        if (!sound) {
            throw new ComputationException(
                    "the start " + start.name() + " gave a guess that is not finite, or of the wrong size");
        }
        return variables.clamp(guess);
    }

    @Override
    public Experiment experiment() {
        return physics.experiment();
    }

    @Override
    public Mesh mesh() {
        return physics.meshes().unknown();
    }

    @Override
    public List<Field> fields() {
        return variables.fields();
    }

    @Override
    public Prediction predict(Estimate estimate) {
        Solution solution = physics.solve(estimate);
        return new Prediction() {
            @Override
            public double[] readings() {
                return physics.readings(solution.response());
            }

            @Override
            public double[] derivative(Estimate direction) {
                return physics.readings(solution.times(physics.parameters(direction)));
            }
        };
    }

    @Override
    public void note(String message) {
        messages.note(message);
    }

    @Override
    public void warn(String message) {
        messages.warn(message);
    }
}
