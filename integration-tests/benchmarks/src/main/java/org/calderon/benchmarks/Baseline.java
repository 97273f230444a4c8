package org.calderon.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The adaptive reconstruction in NumPy and SciPy that lies beside the checkout, and Calderon's study of the same problem. */
record Baseline(Path script, Path calderon, Path study) {
    /** More BLAS threads make it slower. */
    static final Map<String, String> ENVIRONMENT = Map.of("OPENBLAS_NUM_THREADS", "1");

    static Baseline beside(Path home) throws IOException {
        Path root = home.resolve("../..").normalize();
        Path script = root.resolveSibling("shared/baselines/adaptive_eit.py");
        if (!Files.exists(script)) {
            throw new IOException("This case needs " + script + ". Name the other cases to run them alone.");
        }
        return new Baseline(
                script,
                root.resolve("bnd-workspace/distribution/target/calderon/bin/calderon"),
                root.resolve("examples/adaptive-blob.toml"));
    }
}
