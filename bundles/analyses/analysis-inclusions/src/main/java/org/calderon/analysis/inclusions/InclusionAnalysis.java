package org.calderon.analysis.inclusions;

import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.analysis.Analysis;
import org.calderon.api.analysis.AnalysisTask;
import org.calderon.api.analysis.Findings;
import org.calderon.api.result.FieldResult;
import org.calderon.api.result.Inclusion;
import org.calderon.api.result.Result;
import org.calderon.internal.objects.Inclusions;
import org.calderon.internal.objects.ObjectEdge;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Lists the inclusions of each field that has a background. */
@Component
@Name("inclusions")
@Designate(ocd = InclusionAnalysis.Config.class)
public final class InclusionAnalysis implements Analysis {
    @ObjectClassDefinition(description = "The centre, size, sign and peak of each object")
    public @interface Config {
        @AttributeDefinition(description = ObjectEdge.HELP)
        ObjectEdge outline() default ObjectEdge.HALF_MAXIMUM;
    }

    @Override
    public void analyze(AnalysisTask task, Settings settings, Findings findings) {
        Result result = task.result();
        for (FieldResult field : result.fields()) {
            field.background().stream()
                    .flatMap(
                            background -> Inclusions.of(
                                    result.mesh(),
                                    field.values(),
                                    background,
                                    settings.as(Config.class).outline())
                                    .stream())
                    .forEach(found -> findings.inclusion(new Inclusion(
                            field.name(),
                            (int) Math.signum(found.contrast()),
                            found.extent().centre(),
                            found.extent().size(),
                            field.values()[found.node()])));
        }
    }
}
