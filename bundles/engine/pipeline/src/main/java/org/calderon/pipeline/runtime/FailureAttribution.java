package org.calderon.pipeline.runtime;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.calderon.api.ComputationException;
import org.calderon.api.result.ServiceId;
import org.calderon.internal.checkpoint.Checkpoint;
import org.calderon.internal.difference.Imaging;
import org.calderon.internal.inversion.Inversion;
import org.calderon.internal.preparation.Preparation;
import org.calderon.internal.storage.ResultFolder;
import org.calderon.internal.study.Kind;
import org.calderon.internal.study.Study;
import org.calderon.internal.truth.Simulation;
import org.calderon.pipeline.Pipeline;

/** Finds the service whose code threw, so that a user knows which plug-in to mend or remove. */
final class FailureAttribution {
    private static final List<String> ENGINE = Stream.of(
                    Pipeline.class,
                    Inversion.class,
                    Preparation.class,
                    Simulation.class,
                    Imaging.class,
                    Study.class,
                    Checkpoint.class,
                    ResultFolder.class)
            .map(type -> type.getPackageName() + ".")
            .toList();

    private final Map<String, String> byPackage = new LinkedHashMap<>();

    /** Takes note of a service that is in use. */
    void register(Object service, Kind<?> kind, ServiceId id) {
        byPackage.putIfAbsent(
                service.getClass().getPackageName() + ".",
                "the " + kind.name() + " " + id.name() + " (bundle " + id.bundle() + " " + id.version() + ")");
    }

    /** Blames the innermost service on the stack, unless the engine's own code threw, on what some service returned. */
    ComputationException explain(Throwable failure) {
        for (StackTraceElement frame : failure.getStackTrace()) {
            Optional<String> owner = byPackage.keySet().stream()
                    .filter(frame.getClassName()::startsWith)
                    .max(Comparator.comparingInt(String::length));
            if (owner.isPresent()) {
                return new ComputationException(
                        byPackage.get(owner.get()) + " failed with " + failure + ", at " + frame.getFileName() + ":"
                                + frame.getLineNumber(),
                        failure);
            }
            if (ENGINE.stream().anyMatch(frame.getClassName()::startsWith)) {
                break;
            }
        }
        List<String> foreign = byPackage.values().stream()
                .filter(service -> !service.contains("(bundle org.calderon."))
                .toList();
        return new ComputationException(
                "the run failed with " + failure
                        + (foreign.isEmpty() ? "" : ", while using " + String.join(" and ", foreign)),
                failure);
    }
}
