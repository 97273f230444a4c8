package org.calderon.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.calderon.api.model.SourceSimulator;
import org.calderon.api.model.SourceTask;
import org.calderon.api.model.Subregion;
import org.calderon.api.result.Result;
import org.calderon.mesh.Mesh;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** What the pipeline offers, as a service, to a bundle that has work done on machines with no common file system. */
@ProviderType
public interface Delegation {
    /** As {@link Pipeline#run}, for a model with a {@link SourceSimulator}, whose tasks the workers run. */
    Result run(Request request, Progress progress, Workers workers);

    /** On a worker: sets up the model of a study that {@link Workers#begin} was given. */
    Model open(Map<String, byte[]> study, Path emptyFolder);

    /** The files of a result folder, by relative path. */
    Map<String, byte[]> collect(Path folder);

    /** Makes the files of a result appear all at once, under the rules for any result folder. */
    void deliver(Map<String, byte[]> files, Path folder, List<Path> inputs);

    /** Runs the tasks of one inversion elsewhere. */
    @ConsumerType
    interface Workers {
        /** Called once, first, with the study and the files that it names, by relative path. */
        void begin(Map<String, byte[]> study);

        /** Gives what does the work of {@link SourceSimulator#run} for {@link Model#on} these arguments. */
        Function<List<SourceTask>, List<double[]>> on(Mesh mesh, Optional<Subregion> unknown);
    }

    /** A study's model. Its services stay in use until it is closed. */
    @ProviderType
    interface Model extends AutoCloseable {
        SourceSimulator on(Mesh mesh, Optional<Subregion> unknown);

        @Override
        void close();
    }
}
