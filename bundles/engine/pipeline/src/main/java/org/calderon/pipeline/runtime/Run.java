package org.calderon.pipeline.runtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.calderon.api.model.Discretization;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.Field;
import org.calderon.api.model.Scalar;
import org.calderon.api.result.FieldResult;
import org.calderon.api.result.Level;
import org.calderon.api.result.Result;
import org.calderon.api.result.Series;
import org.calderon.api.result.ServiceId;
import org.calderon.api.result.Status;
import org.calderon.api.result.Writer;
import org.calderon.mesh.Bisection;
import org.calderon.mesh.Mesh;
import org.calderon.pipeline.Check;
import org.calderon.pipeline.Delegation;
import org.calderon.pipeline.Progress;
import org.calderon.pipeline.Request;
import org.calderon.pipeline.checkpoint.Checkpoint;
import org.calderon.pipeline.inversion.Adaptation;
import org.calderon.pipeline.inversion.DerivativeChecks;
import org.calderon.pipeline.inversion.Inversion;
import org.calderon.pipeline.inversion.Memo;
import org.calderon.pipeline.inversion.Reconstruction;
import org.calderon.pipeline.inversion.Stage;
import org.calderon.pipeline.inversion.Task;
import org.calderon.pipeline.inversion.Variables;
import org.calderon.pipeline.inversion.WeightRule;
import org.calderon.pipeline.study.Study;
import org.calderon.pipeline.truth.Phantom;
import org.calderon.pipeline.truth.Simulation;

/** One command on one study. */
final class Run {
    private static final List<Kind<?>> INVERTING =
            List.of(Kind.MODEL, Kind.REGULARIZER, Kind.OPTIMIZER, Kind.MARKER, Kind.START, Kind.READER);

    private final Request request;
    private final Registry registry;
    private final Journal journal;
    private final Inputs inputs;

    Run(Request request, Registry registry, Progress progress) {
        this.request = request;
        this.registry = registry;
        this.journal = new Journal(progress, registry::withdrawn);
        this.inputs = Inputs.of(request, registry, journal);
    }

    Result invert() {
        return invert(Optional.empty());
    }

    /** Workers, if there are any, solve the model's sources. */
    Result invert(Optional<Delegation.Workers> workers) {
        Optional<ResultFolder> folder = folder();
        List<Study> studies = stages();
        List<ServiceId> services = studies.stream()
                .flatMap(study -> services(study, INVERTING).values().stream())
                .toList();
        Optional<Checkpoint> checkpoint = Checkpoints.of(request, inputs.study(), services, journal);
        Memo memo = checkpoint.isPresent() ? checkpoint.get() : Memo.NONE;
        Result result = store(
                folder,
                invert(studies, new Preparation(inputs, registry, journal, workers, memo), workers.isPresent(), memo));
        if (result.status() != Status.INTERRUPTED) {
            checkpoint.ifPresent(Checkpoint::discard);
        }
        return result;
    }

    private Result invert(List<Study> studies, Preparation preparation, boolean spread, Memo memo) {
        Experiment experiment = preparation.experiment();
        if (inputs.frames().recording().isPresent()) {
            if (spread) {
                journal.warn("A recording is imaged on this machine alone, without the cluster.");
            }
            DifferenceRun.Outcome outcome = new DifferenceRun(inputs, preparation, journal)
                    .run(registry.chosen(Kind.BACKGROUND, inputs.study()));
            return result(
                    outcome.strongest(),
                    experiment,
                    fields(outcome.strongest(), experiment, outcome.variables(), preparation.phantom()),
                    services(inputs.study(), List.of(Kind.MODEL, Kind.READER)),
                    Optional.empty(),
                    Optional.of(outcome.series()));
        }
        List<Stage> stages =
                studies.stream().map(study -> stage(study, experiment)).toList();
        Preparation.Data data = preparation.data();
        Reconstruction found =
                new Inversion(journal, journal::seconds, memo).run(preparation.task(data, studies.get(0)), stages);
        return result(
                found,
                experiment,
                fields(found, experiment, stages.get(stages.size() - 1).variables(), preparation.phantom()),
                services(studies.get(studies.size() - 1), INVERTING),
                inputs.data().isPresent() ? Optional.empty() : Optional.of(data),
                Optional.empty());
    }

    private Result result(
            Reconstruction found,
            Experiment experiment,
            List<FieldResult> fields,
            Map<String, ServiceId> services,
            Optional<Preparation.Data> simulated,
            Optional<Series> series) {
        List<Scalar> scalars = new ArrayList<>();
        for (Scalar scalar : experiment.scalars()) {
            double value = Math.min(
                    scalar.upper(), Math.max(scalar.lower(), found.estimate().scalars()[scalars.size()]));
            scalars.add(new Scalar(scalar.name(), scalar.unit(), value, scalar.lower(), scalar.upper()));
        }
        return new RunResult(
                inputs.title(),
                found.status(),
                services,
                experiment.scene(),
                found.mesh(),
                fields,
                scalars,
                experiment.readings(),
                found.predicted(),
                Optional.of(found.fit()),
                simulated.flatMap(data -> experiment.asDataSet(data.measured().values())),
                simulated.flatMap(Preparation.Data::emptyMedium).flatMap(experiment::asDataSet),
                series,
                found.levels(),
                found.history(),
                journal.notes(),
                journal.warnings(),
                journal.seconds());
    }

    Result simulate() {
        Optional<ResultFolder> folder = folder();
        Preparation preparation = new Preparation(inputs, registry, journal);
        Experiment experiment = preparation.experiment();
        Simulation simulation = preparation.simulate();
        // The forward mesh may reach far beyond what is of interest.
        Discretization meshes = experiment.discretization();
        Mesh mesh = meshes.shared()
                ? simulation.mesh()
                : Bisection.of(meshes.unknown(), meshes.boundary()).refineAll().mesh();
        Phantom phantom = preparation.phantom().orElseThrow();
        List<double[]> truth = phantom.on(mesh);
        List<FieldResult> fields = new ArrayList<>();
        for (Field field : experiment.fields()) {
            double[] values = truth.get(fields.size());
            FieldResult.Truth exact = new FieldResult.Truth(values, 0, exact(phantom, field));
            fields.add(
                    new FieldResult(field.name(), field.unit(), false, values, Optional.empty(), Optional.of(exact)));
        }
        return store(
                folder,
                new RunResult(
                        inputs.title(),
                        Status.CONVERGED,
                        services(inputs.study(), List.of(Kind.MODEL)),
                        experiment.scene(),
                        mesh,
                        fields,
                        experiment.scalars(),
                        experiment.readings(),
                        simulation.readings(),
                        Optional.empty(),
                        experiment.asDataSet(preparation.withNoise(simulation.readings())),
                        preparation.emptyMedium(simulation).flatMap(experiment::asDataSet),
                        Optional.empty(),
                        List.of(new Level(mesh, simulation.mesh().nodeCount(), truth, 0, journal.seconds(), Map.of())),
                        List.of(),
                        journal.notes(),
                        journal.warnings(),
                        journal.seconds()));
    }

    List<Check> check() {
        Preparation preparation = new Preparation(inputs, registry, journal);
        Preparation.Data data = preparation.data();
        List<Check> found = new ArrayList<>();
        // Of all that a stage may set, the first guess depends on [unknown] alone.
        Map<Map<String, Object>, Task> guessed = new HashMap<>();
        for (Study study : stages()) {
            Task task = guessed.computeIfAbsent(
                    study.settings("unknown").given(), unknown -> preparation.task(data, study));
            DerivativeChecks checks = new DerivativeChecks(new Task(
                    task.physics(),
                    task.variables(),
                    task.measured(),
                    task.reference(),
                    task.prior(),
                    task.start(),
                    registry.chosen(Kind.REGULARIZER, study)));
            journal.step("Testing derivatives");
            found.addAll(found.isEmpty() ? checks.ofModel(preparation.modelName()) : List.of());
            found.addAll(checks.ofRegularizer());
        }
        return found;
    }

    /** A study that lists no stages is its own only one. */
    private List<Study> stages() {
        List<Study> listed = inputs.study().stages();
        return listed.isEmpty() ? List.of(inputs.study()) : listed;
    }

    private Stage stage(Study study, Experiment experiment) {
        return new Stage(
                Variables.of(experiment, study.settings("unknown")),
                registry.chosen(Kind.REGULARIZER, study),
                WeightRule.of(study.settings("regularizer")),
                registry.chosen(Kind.OPTIMIZER, study),
                Adaptation.of(study.settings("adapt"), () -> registry.chosen(Kind.MARKER, study)));
    }

    private static List<FieldResult> fields(
            Reconstruction found, Experiment experiment, Variables variables, Optional<Phantom> phantom) {
        List<FieldResult> fields = new ArrayList<>();
        Optional<List<double[]>> truths = phantom.map(known -> known.on(found.mesh()));
        // The truth must keep the model's bounds, but not the study's.
        for (Field field : experiment.fields()) {
            int f = fields.size();
            double[] values = found.estimate().fields().get(f);
            Optional<FieldResult.Truth> truth = phantom.map(known -> new FieldResult.Truth(
                    truths.orElseThrow().get(f),
                    known.relativeError(field, found.mesh(), values),
                    exact(known, field)));
            fields.add(new FieldResult(
                    field.name(),
                    field.unit(),
                    variables.logarithmic() && variables.sought().contains(f),
                    values,
                    Optional.of(found.prior().fields().get(f)),
                    truth));
        }
        found.auxiliary()
                .forEach((name, values) ->
                        fields.add(new FieldResult(name, "", false, values, Optional.empty(), Optional.empty())));
        return fields;
    }

    private static ToDoubleFunction<double[]> exact(Phantom phantom, Field field) {
        return point -> phantom.value(field, point);
    }

    private Map<String, ServiceId> services(Study study, List<Kind<?>> kinds) {
        Map<String, ServiceId> services = new LinkedHashMap<>();
        kinds.forEach(kind ->
                study.service(kind.name()).ifPresent(name -> services.put(kind.name(), registry.id(kind, name))));
        return services;
    }

    /** Asked for before the work, so that a folder that cannot be used costs no time. */
    private Optional<ResultFolder> folder() {
        List<Path> read = Stream.concat(request.study().stream(), inputs.study().files().stream())
                .toList();
        return request.output().map(output -> new ResultFolder(output, read));
    }

    private Result store(Optional<ResultFolder> folder, Result result) {
        folder.ifPresent(target -> {
            journal.step("Writing the result");
            target.replace(staging -> {
                StoredStudy.write(inputs.study(), staging);
                Map<String, Writer> writers = new LinkedHashMap<>();
                for (String name : registry.names(Kind.WRITER)) {
                    if (registry.isInstalled(Kind.WRITER, name)) {
                        writers.put(name, registry.get(Kind.WRITER, name));
                    }
                }
                Writers.write(writers, result, inputs.settings(Kind.WRITER.table()), staging);
            });
        });
        return result;
    }
}
