package org.calderon.batch;

import java.util.List;
import java.util.stream.Stream;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.calderon.internal.host.Provider;
import org.calderon.pipeline.Pipeline;
import org.calderon.pipeline.Progress;
import org.calderon.pipeline.batch.Batch;
import org.calderon.pipeline.batch.Batches;
import org.calderon.pipeline.batch.JobRunner;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs each batch with the runner that it names. */
@Component
public final class BatchService implements Batches {
    private final Pipeline pipeline;
    private final BundleContext context;

    @Activate
    public BatchService(@Reference Pipeline pipeline, BundleContext context) {
        this.pipeline = pipeline;
        this.context = context;
    }

    @Override
    public List<Row> run(Batch batch, Progress progress) {
        Planner planner = new Planner(Stream.concat(
                        pipeline.settings().stream(),
                        pipeline.services().stream().flatMap(service -> service.settings().stream()))
                .toList());
        ServiceReference<JobRunner> reference = runner(batch.runner());
        try {
            JobRunner runner = context.getService(reference);
            if (runner == null) {
                throw new ComputationException(
                        "the runner " + batch.runner() + " is installed but could not be started");
            }
            return Ledger.run(batch, planner, runner, progress);
        } finally {
            context.ungetService(reference);
        }
    }

    private ServiceReference<JobRunner> runner(String name) {
        try {
            List<ServiceReference<JobRunner>> named = context.getServiceReferences(JobRunner.class, null).stream()
                    .filter(reference -> name.equals(reference.getProperty("name")))
                    .toList();
            return Provider.sole("runner " + name, named)
                    .orElseThrow(() -> new InputException(
                            "batch",
                            "no runner named \"" + name + "\" is installed",
                            "Install the feature or bundle that provides it"));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
