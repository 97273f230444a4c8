package org.calderon.embedding.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.calderon.api.result.Iteration;
import org.calderon.api.result.Result;
import org.calderon.embedding.BadInputException;
import org.calderon.embedding.CalderonException;
import org.calderon.embedding.Observer;
import org.calderon.embedding.Outcome;
import org.calderon.embedding.Study;
import org.calderon.internal.support.TomlValues;
import org.calderon.mesh.Mesh;
import org.calderon.pipeline.Pipeline;
import org.calderon.pipeline.Progress;
import org.calderon.pipeline.Request;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Hands a study to the pipeline, and turns its result and its exceptions into those that a program sees. */
public final class Bridge implements BiFunction<Study, Observer, Outcome> {
    private final Pipeline pipeline;
    private final boolean simulates;

    public Bridge(BundleContext context, boolean simulates) throws InvalidSyntaxException {
        // The system bundle's plain look-up would hide the service if the class path had a Pipeline of its own.
        ServiceReference<?>[] found = context.getAllServiceReferences(Pipeline.class.getName(), null);
        if (found == null) {
            throw new IllegalStateException("no bundle publishes a Pipeline");
        }
        this.pipeline = (Pipeline) context.getService(found[0]);
        this.simulates = simulates;
    }

    @Override
    public Outcome apply(Study study, Observer observer) {
        try {
            Request request = request(study);
            Progress progress = new Relay(observer);
            return outcome(simulates ? pipeline.simulate(request, progress) : pipeline.run(request, progress));
        } catch (InputException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        } catch (ComputationException e) {
            throw new CalderonException(String.valueOf(e.getMessage()), e);
        } catch (NoClassDefFoundError e) {
            throw new CalderonException(
                    "no bundle provides " + e.getMessage() + ". Install the feature for these data.", e);
        }
    }

    private static Request request(Study study) {
        List<Request.Assignment> overrides = new ArrayList<>();
        study.settings().forEach((key, value) -> overrides.add(assignment(key, value)));
        return new Request(
                study.file(),
                overrides,
                study.output(),
                new Request.Memory(
                        study.text(),
                        study.data().map(new DataSets("the data in memory")::of),
                        study.reference().map(new DataSets("the reference in memory")::of)));
    }

    private static Request.Assignment assignment(String key, Object value) {
        String origin = "the setting " + key;
        try {
            return new Request.Assignment(key, TomlValues.of(value), origin);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    origin,
                    "a study cannot hold " + e.getMessage(),
                    "Give a string, path, number, boolean, array, list or map",
                    e);
        }
    }

    private static Outcome outcome(Result result) {
        Mesh mesh = result.mesh();
        int corners = mesh.dimension() + 1;
        int[] cells = mesh.cells();
        Map<String, double[]> fields = new LinkedHashMap<>();
        result.fields().forEach(field -> fields.put(field.name(), field.values()));
        return new Outcome(
                Outcome.Status.valueOf(result.status().name()),
                IntStream.range(0, mesh.nodeCount()).mapToObj(mesh::point).toArray(double[][]::new),
                IntStream.range(0, mesh.cellCount())
                        .mapToObj(cell -> Arrays.copyOfRange(cells, corners * cell, corners * (cell + 1)))
                        .toArray(int[][]::new),
                fields,
                result.predicted(),
                result.fit()
                        .map(fit -> new Outcome.Fit(
                                fit.measured(),
                                fit.errors(),
                                fit.chi2(),
                                fit.initialChi2(),
                                fit.relativeRms(),
                                fit.weight())),
                result.notes(),
                result.warnings());
    }

    /** Passes on iterations alone, since the outcome holds the messages. */
    private static final class Relay implements Progress {
        private final Observer observer;
        private boolean cancelled;

        Relay(Observer observer) {
            this.observer = observer;
        }

        @Override
        public void iteration(Iteration iteration) {
            cancelled |= !observer.proceed(iteration.number(), iteration.chi2());
        }

        @Override
        public boolean cancelled() {
            return cancelled;
        }

        @Override
        public void step(String description) {}

        @Override
        public void note(String message) {}

        @Override
        public void warn(String message) {}
    }
}
