package org.calderon.internal.preparation;

import java.util.Locale;
import java.util.Optional;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.inverse.Start;
import org.calderon.internal.inversion.Comparison;
import org.calderon.internal.inversion.Guessing;
import org.calderon.internal.inversion.Measurements;
import org.calderon.internal.inversion.Memo;
import org.calderon.internal.inversion.Physics;
import org.calderon.internal.inversion.Reporter;
import org.calderon.internal.inversion.Task;
import org.calderon.internal.inversion.Variables;
import org.calderon.internal.study.Kind;
import org.calderon.internal.study.Services;
import org.calderon.internal.study.Study;
import org.calderon.internal.study.Tables;
import org.calderon.internal.truth.Simulation;

/** Makes data into a task: finds the state in which their reference was measured, and then the first guess. */
public record Preparation(PreparedModel model, ErrorModel errors, Services services, Reporter reporter, Memo memo) {
    /** A reference's readings, and the state that they are the readings of. */
    private record Background(double[] readings, Estimate state) {}

    /** The problem as one stage of the study would begin it. */
    public Task task(StudyData given, Study study) {
        Tables.Data table = study.settings("data").as(Tables.Data.class);
        Measurements compared = given.measured().comparedBy(Comparison.of(table));
        Measurements measured = table.weighted() ? compared : compared.unweighted();
        Variables variables = Variables.of(model.experiment(), study.settings("unknown"));
        reporter.step(String.format(
                Locale.ROOT,
                "Making the first guess on %,d nodes",
                model.experiment().discretization().forward().nodeCount()));
        Physics physics = model.physics();

        Optional<Background> background = background(given, study, physics, variables);
        Optional<Estimate> state = background.map(Background::state);
        Optional<Task.Reference> reference =
                background.map(known -> new Task.Reference(known.readings(), table.correction()));
        Measurements data = reference
                .map(known -> known.correct(measured, physics, state.orElseThrow()))
                .orElse(measured);
        given.reference()
                .ifPresent(set ->
                        ErrorModel.requireReadings(data, set, "no reading is present both here and in the data"));

        Estimate start = guess(Kind.START, study, physics, variables, data, state);
        return new Task(
                physics,
                variables,
                measured,
                reference,
                state.orElse(start),
                start,
                services.chosen(Kind.REGULARIZER, study));
    }

    private Optional<Background> background(StudyData given, Study study, Physics physics, Variables variables) {
        return given.reference()
                .map(errors::measured)
                .map(reference -> new Background(
                        reference.values(),
                        guess(Kind.BACKGROUND, study, physics, variables, reference, Optional.empty())))
                .or(() -> given.emptyMedium()
                        .map(readings -> new Background(
                                readings,
                                Simulation.emptyMedium(
                                        model.experiment(), physics.meshes().unknown()))));
    }

    private Estimate guess(
            Kind<Start> kind,
            Study study,
            Physics physics,
            Variables variables,
            Measurements data,
            Optional<Estimate> background) {
        return RememberedGuess.of(
                memo,
                kind.name(),
                reporter.forServices(),
                messages -> new Guessing(
                                physics, variables, data.uncorrected(), data.uncorrectedErrors(), background, messages)
                        .ask(services.chosen(kind, study)));
    }
}
