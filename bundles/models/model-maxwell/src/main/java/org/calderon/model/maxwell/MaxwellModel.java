package org.calderon.model.maxwell;

import java.util.List;
import java.util.OptionalInt;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.DataSet;
import org.calderon.api.model.Assumption;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.ForwardModel;
import org.calderon.api.model.Setup;
import org.calderon.timedomain.Equation;
import org.calderon.timedomain.Traces;
import org.calderon.timedomain.WaveExperiment;
import org.calderon.timedomain.WaveSettings;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** ε·E_tt + σ·E_t = ΔE + ∇∇·((ε − 1)E): Maxwell's equations for the electric field, stabilised by ∇·(εE) = 0. */
@Component(name = MaxwellModel.PID)
@Name("maxwell")
@Designate(ocd = MaxwellModel.Config.class)
public final class MaxwellModel implements ForwardModel {
    static final String PID = "org.calderon.model.maxwell";

    /** An axis. */
    public enum Polarization {
        X,
        Y,
        Z
    }

    @ObjectClassDefinition(description = "Maxwell's equations in time, for permittivity and conductivity together")
    public @interface Config {
        @AttributeDefinition(
                description =
                        "The direction of the sources' field; in 2D, z is across the plane and gives a scalar problem")
        Polarization polarization() default Polarization.X;
    }

    @ObjectClassDefinition(pid = PID + ".medium")
    interface Medium extends WaveSettings.Medium {}

    @ObjectClassDefinition(pid = PID + ".mesh")
    interface Meshing extends WaveSettings.Meshing {}

    @ObjectClassDefinition(pid = PID + ".source")
    interface Sources extends WaveSettings.Sources {}

    @ObjectClassDefinition(pid = PID + ".receivers")
    interface Receivers extends WaveSettings.Receivers {}

    @ObjectClassDefinition(pid = PID + ".time")
    interface Time extends WaveSettings.Time {}

    @Override
    public boolean explains(DataSet data) {
        return data instanceof Traces traces && traces.components() > 1;
    }

    @Override
    public List<Assumption> assumptions(Setup setup) {
        return WaveExperiment.assumptions();
    }

    @Override
    public Experiment prepare(Setup setup) {
        Settings settings = setup.settings("model");
        int axis = switch (settings.as(Config.class).polarization()) {
            case X -> 0;
            case Y -> 1;
            case Z -> 2;
        };
        boolean across = 2 * axis
                >= setup.settings("mesh").as(WaveSettings.Meshing.class).outer().length;
        WaveExperiment experiment = new WaveExperiment(
                setup, new Equation("permittivity", true, across ? OptionalInt.empty() : OptionalInt.of(axis)));
        if (experiment.layout().sources().stream()
                .flatMap(source -> source.side().stream())
                .anyMatch(side -> side.axis() == axis)) {
            throw settings.error("polarization", "lies along the path of a plane wave", "Choose an axis across it");
        }
        return experiment;
    }
}
