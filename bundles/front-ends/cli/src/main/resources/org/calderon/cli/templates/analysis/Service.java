package org.example.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.analysis.Analysis;
import org.calderon.api.analysis.AnalysisTask;
import org.calderon.api.analysis.Findings;
import org.calderon.api.result.Concern;
import org.calderon.api.result.FieldResult;
import org.calderon.api.result.Verdict;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Adds the first field's change from its background to a result, and doubts a change that is too large. */
@Component
@Name("__name__")
@Designate(ocd = __Class__.Config.class)
public final class __Class__ implements Analysis {
    /** Keys of a study's table [output], which all analyses and writers share. */
    @ObjectClassDefinition(description = "The change from the background, in per cent")
    public @interface Config {
        @AttributeDefinition(description = "The greatest change that is believed, in per cent; 0 adds nothing", min = "0")
        double greatestChange() default 0;
    }

    /** It is called after every inversion, so it does nothing unless the study asks. */
    @Override
    public void analyze(AnalysisTask task, Settings settings, Findings findings) {
        double limit = settings.as(Config.class).greatestChange();
        FieldResult field = task.result().fields().get(0);
        if (limit == 0 || field.background().isEmpty()) {
            return;
        }
        double[] change = percentages(field.values(), field.background().get());
        double greatest = Arrays.stream(change).map(Math::abs).max().orElse(0);
        findings.field(field.name() + "_percent", "%", change);
        findings.figure("greatest_change", greatest);
        if (greatest > limit) {
            findings.concern(new Concern(
                    Verdict.DOUBTFUL,
                    "The " + field.name() + " changes by " + Math.round(greatest) + " %, more than this body can."
                            + " Check the background, or raise output.greatest_change."));
        }
    }

    /** A background of 0 has no relative change. */
    static double[] percentages(double[] values, double[] background) {
        return IntStream.range(0, values.length)
                .mapToDouble(node -> background[node] == 0 ? 0 : 100 * (values[node] / background[node] - 1))
                .toArray();
    }
}
