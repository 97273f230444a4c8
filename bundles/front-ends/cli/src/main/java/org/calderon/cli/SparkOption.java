package org.calderon.cli;

import java.util.Map;
import org.calderon.api.InputException;
import org.calderon.api.result.Result;
import org.calderon.pipeline.Cluster;
import org.calderon.pipeline.Progress;
import org.calderon.pipeline.Request;
import org.calderon.pipeline.batch.JobRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --spark}. The services behind it come with an optional bundle. */
final class SparkOption {
    private static final String NAME = "spark";

    @Option(
            names = "--spark",
            paramLabel = "MASTER_URL",
            description = "Share the work among the executors of a Spark cluster, such as spark://host:7077.")
    @Nullable
    String master;

    /** Runs an inversion, with its sources on the cluster if one is named. */
    Result run(Calderon program, Request request, Progress progress) {
        return master == null
                ? program.pipeline().run(request, progress)
                : cluster(program).run(request, master, progress);
    }

    /** The name of the runner for a batch, whose options it completes. */
    String runner(Calderon program, Map<String, String> options) {
        if (master == null) {
            return JobRunner.LOCAL;
        }
        cluster(program);
        options.put("master", master);
        return NAME;
    }

    private static Cluster cluster(Calderon program) {
        return program.launcher()
                .cluster(NAME)
                .orElseThrow(
                        () -> new InputException(
                                "--spark",
                                "the bundle for Spark is not installed",
                                "Run 'calderon bundle install calderon-spark.jar' or, in a checkout, bnd-workspace/spark/install"));
    }
}
