package org.calderon.pipeline.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.calderon.api.io.DataSet;
import org.calderon.api.model.Readings;
import org.calderon.api.model.Scalar;
import org.calderon.api.model.Scene;
import org.calderon.api.result.Concern;
import org.calderon.api.result.FieldResult;
import org.calderon.api.result.Fit;
import org.calderon.api.result.Inclusion;
import org.calderon.api.result.Iteration;
import org.calderon.api.result.Level;
import org.calderon.api.result.Result;
import org.calderon.api.result.Series;
import org.calderon.api.result.ServiceId;
import org.calderon.api.result.Status;
import org.calderon.mesh.Mesh;

/** A finished run. */
record RunResult(
        String title,
        Status status,
        Map<String, ServiceId> services,
        Scene scene,
        Mesh mesh,
        List<FieldResult> fields,
        List<Scalar> scalars,
        Readings readings,
        double[] predicted,
        Optional<Fit> fit,
        Optional<DataSet> simulated,
        Optional<DataSet> simulatedReference,
        Optional<Series> series,
        List<Level> levels,
        List<Iteration> history,
        List<String> notes,
        List<String> warnings,
        double seconds,
        Analyses.Found found)
        implements Result {
    /** The same with what the analyses have added, at a later time. */
    RunResult with(Analyses.Found added, double later) {
        return new RunResult(
                title,
                status,
                services,
                scene,
                mesh,
                Stream.concat(fields.stream(), added.fields().stream()).toList(),
                scalars,
                readings,
                predicted,
                fit,
                simulated,
                simulatedReference,
                series,
                levels,
                history,
                notes,
                warnings,
                later,
                added);
    }

    @Override
    public List<Concern> concerns() {
        return found.concerns();
    }

    @Override
    public List<Inclusion> inclusions() {
        return found.inclusions();
    }

    @Override
    public Map<String, Double> figures() {
        return found.figures();
    }
}
