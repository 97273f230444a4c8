package org.calderon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.calderon.pipeline.Request.Assignment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the files which go with the data. */
final class DataOptions {
    @Option(
            names = "--reference",
            paramLabel = "FILE",
            description = "Measurements of a known state, such as the empty tank, to image against.")
    @Nullable
    Path reference;

    @Option(names = "--electrodes", paramLabel = "FILE", description = "The positions of the electrodes.")
    @Nullable
    Path electrodes;

    List<Assignment> assignments() {
        List<Assignment> assignments = new ArrayList<>();
        if (reference != null) {
            assignments.add(Assignment.ofFile("data.reference", reference, "--reference " + reference));
        }
        if (electrodes != null) {
            assignments.add(Assignment.ofFile("data.electrodes", electrodes, "--electrodes " + electrodes));
        }
        return assignments;
    }
}
