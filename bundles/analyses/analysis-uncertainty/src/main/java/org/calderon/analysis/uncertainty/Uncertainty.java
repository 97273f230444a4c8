package org.calderon.analysis.uncertainty;

import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.analysis.Analysis;
import org.calderon.api.analysis.AnalysisTask;
import org.calderon.api.analysis.Findings;
import org.calderon.api.analysis.Minimized;
import org.calderon.api.model.Field;
import org.calderon.api.model.Scene;
import org.calderon.api.result.Result;
import org.calderon.api.result.Status;
import org.calderon.api.weight.WeightChoice;
import org.calderon.internal.posterior.GaussianModel;
import org.calderon.internal.posterior.Posterior;
import org.calderon.linalg.Vectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Takes the penalty for a Gaussian prior, and the model for linear about the result. */
@Component
@Name("uncertainty")
@Designate(ocd = Uncertainty.Config.class)
public final class Uncertainty implements Analysis {
    private static final int MOST_WHOLE_ROWS = 3000;

    @ObjectClassDefinition(description = "Each field's posterior deviation and resolution; the depth of investigation")
    public @interface Config {
        @AttributeDefinition(
                description = "Whether NAME_deviation and NAME_resolution are added for each field that is sought")
        boolean uncertainty() default false;

        @AttributeDefinition(
                description =
                        "The greatest rank of the approximation where the model has no whole Jacobian; with one, it is ten times this",
                min = "1",
                max = "2000")
        int uncertaintyRank() default 200;
    }

    @Override
    public void analyze(AnalysisTask task, Settings settings, Findings findings) {
        Config config = settings.as(Config.class);
        Result result = task.result();
        if (!config.uncertainty() || result.status() == Status.INTERRUPTED) {
            return;
        }
        double weight = result.fit().orElseThrow().weight();
        if (task.minimized().isEmpty() || !(weight > 0)) {
            findings.warn("There is no uncertainty for "
                    + (task.minimized().isEmpty()
                            ? "a whole recording; choose one frame with --set data.frame=N."
                            : "a weight of 0; give a positive one."));
            return;
        }
        Minimized minimized = task.minimized().get();
        int rank = config.uncertaintyRank();
        // What the data determine only in part still narrows the posterior, so the basis serves a smaller weight.
        GaussianModel model = GaussianModel.of(
                minimized.linearized(),
                new GaussianModel.Budget(MOST_WHOLE_ROWS, 10 * rank, rank),
                spectrum -> weight / 30);
        WeightChoice.Belief belief = minimized.belief();
        double[] deviations = new Posterior(model, belief.priorWeight()).deviations(belief.noise());
        double[] shares = new Posterior(model, weight).resolution();
        findings.figure("resolved_parameters", Vectors.sum(shares));
        Resolution resolution = new Resolution(result.mesh(), minimized.volumes());
        for (int k = 0; k < task.sought().size(); k++) {
            Field field = task.sought().get(k);
            boolean logarithmic = result.fields().stream()
                    .anyMatch(found -> found.name().equals(field.name()) && found.logarithmic());
            findings.field(
                    field.name() + "_deviation", logarithmic ? "ln" : field.unit(), minimized.nodal(deviations, k));
            double[] lengths = resolution.lengths(minimized.nodal(shares, k));
            findings.field(field.name() + "_resolution", result.scene().lengthUnit(), lengths);
            if (k == 0 && result.scene().coverage() && result.scene().sensors().size() > 1) {
                Investigation depth = Investigation.of(result.mesh(), result.scene(), lengths);
                findings.field(Scene.INVESTIGATED, "", depth.index());
                findings.figure("depth_of_investigation", depth.greatestDistance());
            }
        }
    }
}
