package org.calderon.pipeline;

import org.calderon.api.result.Result;
import org.osgi.annotation.versioning.ConsumerType;

/** Other machines that share the work of one inversion. It is a service with a {@code name} property. */
@ConsumerType
public interface Cluster {
    /** As {@link Pipeline#run}, with the model's sources solved on the cluster at an address. */
    Result run(Request request, String address, Progress progress);
}
