package org.calderon.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;
import org.calderon.api.model.SourceTask;
import org.calderon.api.model.Subregion;
import org.calderon.api.result.Result;
import org.calderon.mesh.Mesh;
import org.calderon.pipeline.Cluster;
import org.calderon.pipeline.Delegation;
import org.calderon.pipeline.Progress;
import org.calderon.pipeline.Request;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs one inversion here, with groups of its sources solved on executors. */
@Component(property = "name=spark")
public final class SparkSources implements Cluster {
    private final Connector connector;
    private final Delegation pipeline;

    @Activate
    public SparkSources(@Reference Connector connector, @Reference Delegation pipeline) {
        this.connector = connector;
        this.pipeline = pipeline;
    }

    @Override
    public Result run(Request request, String address, Progress progress) {
        try (Executors executors = new Executors(request, address, progress)) {
            return pipeline.run(request, progress, executors);
        }
    }

    private record Begun(Session session, Object study) {}

    private final class Executors implements Delegation.Workers, AutoCloseable {
        private final Request request;
        private final String address;
        private final Progress progress;
        private @Nullable Begun begun;
        private int domains;

        Executors(Request request, String address, Progress progress) {
            this.request = request;
            this.address = address;
            this.progress = progress;
        }

        @Override
        public void begin(Map<String, byte[]> study) {
            Session session = connector.connect(address, progress::warn);
            begun = new Begun(session, session.share(new Wire.Study(new TreeMap<>(study))));
            progress.note("Solving the sources on " + address);
        }

        @Override
        public Function<List<SourceTask>, List<double[]>> on(Mesh mesh, Optional<Subregion> unknown) {
            Session session = Objects.requireNonNull(begun).session();
            List<Object> shared = List.of(begun.study(), session.share(Wire.Domain.of(mesh, unknown)));
            int domain = domains++;
            return tasks -> {
                // Each source's product comes back by itself, so the grouping has no effect on any sum.
                int groups = Math.min(tasks.size(), session.slots());
                List<Future<List<byte[]>>> answers = new ArrayList<>();
                for (long k = 0; k < groups; k++) {
                    List<SourceTask> group =
                            tasks.subList((int) (k * tasks.size() / groups), (int) ((k + 1) * tasks.size() / groups));
                    answers.add(session.submit(
                            "sources",
                            new Wire.Group(
                                    domain, group.stream().map(Wire.Task::of).toList()),
                            shared));
                }
                return answers.stream()
                        .flatMap(answer -> products(session.answer(answer)).stream())
                        .toList();
            };
        }

        private List<double[]> products(Wire.Message answer) {
            if (answer instanceof Wire.Failure failure) {
                // The executor's place is in its own copy of the study.
                throw failure.place().isEmpty()
                        ? new ComputationException(failure.problem())
                        : new InputException(
                                request.study().map(InputFile::display).orElse("the settings"),
                                failure.problem(),
                                failure.fix());
            }
            return ((Wire.Products) answer).values();
        }

        @Override
        public void close() {
            if (begun != null) {
                begun.session().close();
            }
        }
    }
}
