package org.calderon.pipeline.runtime;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.io.DataSet;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.ForwardModel;
import org.calderon.api.model.Observations;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Bisection;
import org.calderon.pipeline.Delegation;
import org.calderon.pipeline.Progress;
import org.calderon.pipeline.checkpoint.RememberingSimulators;
import org.calderon.pipeline.inversion.Chosen;
import org.calderon.pipeline.inversion.Comparison;
import org.calderon.pipeline.inversion.Footprint;
import org.calderon.pipeline.inversion.Guessing;
import org.calderon.pipeline.inversion.Measurements;
import org.calderon.pipeline.inversion.Memo;
import org.calderon.pipeline.inversion.Physics;
import org.calderon.pipeline.inversion.Simulators;
import org.calderon.pipeline.inversion.Task;
import org.calderon.pipeline.inversion.Variables;
import org.calderon.pipeline.study.Entry;
import org.calderon.pipeline.study.Study;
import org.calderon.pipeline.study.Tables;
import org.calderon.pipeline.truth.NoiseModel;
import org.calderon.pipeline.truth.Phantom;
import org.calderon.pipeline.truth.Simulation;

/** Turns a study into an inverse problem: the experiment, its data with their errors, and the first guess. */
final class Preparation {
    private final Inputs inputs;
    private final Registry registry;
    private final Progress progress;
    private final Memo memo;
    private final String modelName;
    private final Experiment experiment;
    private final Simulators simulators;
    private final Optional<Phantom> phantom;
    private final Tables.Noise noise;

    /** The readings to invert, with those of the empty medium if they were simulated. */
    record Data(Measurements measured, Optional<double[]> emptyMedium) {}

    Preparation(Inputs inputs, Registry registry, Progress progress) {
        this(inputs, registry, progress, Optional.empty(), Memo.NONE);
    }

    Preparation(Inputs inputs, Registry registry, Progress progress, Optional<Delegation.Workers> workers, Memo memo) {
        this.memo = memo;
        this.inputs = inputs;
        this.registry = registry;
        this.progress = progress;
        Chosen<ForwardModel> model = registry.chosen(Kind.MODEL, inputs.study());
        this.modelName = model.name();
        this.experiment = model.service().prepare(inputs);
        Simulators local = Simulators.of(experiment);
        this.simulators = new RememberingSimulators(
                workers.<Simulators>map(others -> new SpreadSimulators(local, inputs.study(), others))
                        .orElse(local),
                memo);
        requireMemory(experiment.discretization().forward().nodeCount(), "mesh", "Use a coarser mesh, in [mesh]");
        Map<String, Entry> truth = inputs.study().truth();
        this.phantom = truth.isEmpty()
                ? Optional.empty()
                : Optional.of(new Phantom(
                        truth, experiment.fields(), experiment.scene().axes()));
        this.noise = inputs.settings("noise").as(Tables.Noise.class);
    }

    String modelName() {
        return modelName;
    }

    Experiment experiment() {
        return experiment;
    }

    Optional<Phantom> phantom() {
        return phantom;
    }

    Simulation simulate() {
        Phantom truth = phantom.orElseThrow(() -> new InputException(
                inputs.study().place("truth"),
                "the study has no truth to simulate data from",
                "Add [truth] with " + experiment.fields().get(0).name()
                        + " = NUMBER or, to invert measurements, set data.file"));
        int nodes = inputs.settings("truth").as(Tables.Truth.class).nodes();
        requireMemory(nodes, "truth.nodes", "Lower truth.nodes");
        Bisection first = Simulation.firstMesh(experiment);
        requireMemory(
                first.mesh().nodeCount(),
                "mesh",
                "Use a coarser mesh, in [mesh]; data are simulated on a finer one than that");
        progress.step("Simulating data");
        Simulation simulation = Simulation.of(experiment, simulators, truth, first, nodes);
        progress.note(String.format(
                Locale.ROOT,
                "Simulated %,d readings on %,d nodes",
                simulation.readings().length,
                simulation.mesh().nodeCount()));
        return simulation;
    }

    double[] withNoise(double[] readings) {
        return noise.add() ? NoiseModel.of(noise).addTo(readings, experiment.readings(), noise.seed()) : readings;
    }

    /** The readings of the empty medium on a simulation's mesh, if the study asks for them. */
    Optional<double[]> emptyMedium(Simulation simulation) {
        if (!simulatesReference()) {
            return Optional.empty();
        }
        progress.step("Simulating the empty medium");
        return Optional.of(simulation.ofEmptyMedium(experiment, simulators));
    }

    /** The measured data or, where the study has none, simulated ones. */
    Data data() {
        if (inputs.data().isPresent()) {
            if (simulatesReference() && inputs.reference().isEmpty()) {
                progress.warn(
                        "truth.reference has no effect on data from a file; name their reference in data.reference");
            }
            return new Data(measured(inputs.data().get()), Optional.empty());
        }
        Simulation simulation = simulate();
        double[] exact = simulation.readings();
        return new Data(
                Measurements.absolute(withNoise(exact), errors(Observations.of(exact))), emptyMedium(simulation));
    }

    /** The problem as one stage of the study would begin it. */
    Task task(Data given, Study study) {
        Tables.Data table = study.settings("data").as(Tables.Data.class);
        Measurements compared = given.measured().comparedBy(Comparison.of(table));
        Measurements measured = table.weighted() ? compared : compared.unweighted();
        Variables variables = Variables.of(experiment, study.settings("unknown"));
        progress.step(String.format(
                Locale.ROOT,
                "Making the first guess on %,d nodes",
                experiment.discretization().forward().nodeCount()));
        Physics physics = new Physics(experiment, simulators, experiment.discretization(), modelName);
        Measurements data = measured;
        Optional<Estimate> background = Optional.empty();
        Optional<Task.Reference> known = Optional.empty();
        if (inputs.reference().isPresent()) {
            Measurements reference = measured(inputs.reference().get());
            Estimate state = RememberedGuess.of(
                    memo,
                    "background",
                    progress,
                    messages -> new Guessing(
                                    physics,
                                    variables,
                                    reference.values(),
                                    reference.errors(),
                                    Optional.empty(),
                                    messages)
                            .ask(registry.chosen(Kind.BACKGROUND, study)));
            known = Optional.of(new Task.Reference(reference.values(), table.correction()));
            data = known.get().correct(measured, physics, state);
            background = Optional.of(state);
            requireReadings(data, inputs.reference().get(), "no reading is present both here and in the data");
        } else if (given.emptyMedium().isPresent()) {
            Estimate state = Simulation.emptyMedium(experiment, physics.meshes().unknown());
            known = Optional.of(new Task.Reference(given.emptyMedium().get(), table.correction()));
            data = known.get().correct(measured, physics, state);
            background = Optional.of(state);
        }
        Function<Messages, Guessing> guessing = guessing(physics, variables, data, background);
        Estimate start = RememberedGuess.of(
                memo, "start", progress, messages -> guessing.apply(messages).ask(registry.chosen(Kind.START, study)));
        return new Task(
                physics,
                variables,
                measured,
                known,
                background.orElse(start),
                start,
                registry.chosen(Kind.REGULARIZER, study));
    }

    private static Function<Messages, Guessing> guessing(
            Physics physics, Variables variables, Measurements data, Optional<Estimate> background) {
        return messages ->
                new Guessing(physics, variables, data.uncorrected(), data.uncorrectedErrors(), background, messages);
    }

    private void requireMemory(int nodes, String key, String fix) {
        Footprint.shortage(experiment, nodes).ifPresent(problem -> {
            throw new InputException(inputs.study().place(key), problem, fix);
        });
    }

    Measurements measured(DataSet set) {
        Observations observed = experiment.observe(set);
        Measurements data = Measurements.absolute(observed.values(), errors(observed));
        requireReadings(data, set, "every reading is missing or zero");
        int missing = data.values().length - data.used().length;
        if (missing > 0) {
            progress.note(String.format(
                    Locale.ROOT,
                    "Left out %,d of the %,d readings of %s",
                    missing,
                    data.values().length,
                    set.origin()));
        }
        return data;
    }

    private boolean simulatesReference() {
        return inputs.settings("truth").as(Tables.Truth.class).reference();
    }

    private double[] errors(Observations observed) {
        if (noise.model() == 0) {
            return errorsOfData(observed);
        }
        double[] ofModel = new NoiseModel(0, noise.model(), 0).deviations(observed.values(), experiment.readings());
        if (NoiseModel.of(noise).isZero() && observed.errors().isEmpty()) {
            return ofModel;
        }
        double[] ofData = errorsOfData(observed);
        return Vectors.of(ofData.length, i -> Math.hypot(ofData[i], ofModel[i]));
    }

    private double[] errorsOfData(Observations observed) {
        NoiseModel stated = NoiseModel.of(noise);
        if (!stated.isZero()) {
            return stated.deviations(observed.values(), experiment.readings());
        }
        return observed.errors().orElseGet(() -> {
            progress.note(
                    "Assumed errors of 1 % of each reading and 0.1 % of its source's largest; [noise] sets others");
            return NoiseModel.FALLBACK.deviations(observed.values(), experiment.readings());
        });
    }

    private static void requireReadings(Measurements data, DataSet set, String problem) {
        if (IntStream.of(data.used()).allMatch(i -> data.values()[i] == 0)) {
            throw new InputException(set.origin(), problem, "Check how the file was recorded and exported");
        }
    }
}
