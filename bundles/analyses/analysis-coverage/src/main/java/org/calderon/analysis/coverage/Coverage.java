package org.calderon.analysis.coverage;

import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.analysis.Analysis;
import org.calderon.api.analysis.AnalysisTask;
import org.calderon.api.analysis.Findings;
import org.calderon.api.model.Scene;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Adds the field {@link Scene#COVERAGE} where the sensors see only a part of the body. */
@Component
@Name("coverage")
@Designate(ocd = Coverage.Config.class)
public final class Coverage implements Analysis {
    @ObjectClassDefinition(description = "The summed sensitivity of the readings to each place in the ground")
    public @interface Config {}

    @Override
    public void analyze(AnalysisTask task, Settings settings, Findings findings) {
        if (task.result().scene().coverage()) {
            task.minimized().ifPresent(problem -> findings.field(Scene.COVERAGE, "", problem.sensitivity()));
        }
    }
}
