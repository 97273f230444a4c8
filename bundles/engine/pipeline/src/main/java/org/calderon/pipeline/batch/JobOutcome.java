package org.calderon.pipeline.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calderon.api.result.Status;

/**
 * How a job ended, as plain data.
 *
 * @param job its name
 * @param chi2 NaN if there is no result
 * @param relativeRms the misfit as a fraction of the data; NaN if there is no result
 * @param errors the relative error of each field whose truth is known
 * @param message why the job failed, or else its verdict unless that is good, its concerns and its warnings; may be empty
 */
public record JobOutcome(
        String job,
        Status status,
        double chi2,
        double relativeRms,
        Map<String, Double> errors,
        double seconds,
        String message) {
    /** The outcome of a job that left no result. */
    public static JobOutcome failed(String job, double seconds, String message) {
        return new JobOutcome(job, Status.FAILED, Double.NaN, Double.NaN, Map.of(), seconds, message);
    }

    /** Whether the job ran to its end, so that it need not be run again. */
    public boolean done() {
        return status == Status.CONVERGED || status == Status.ITERATION_LIMIT;
    }

    /** The outcome in types of the JDK alone, which can be serialized and can pass between class loaders. */
    public Map<String, String> toMap() {
        Map<String, String> map = new LinkedHashMap<>();
        map.put("job", job);
        map.put("status", status.name());
        map.put("chi2", Double.toString(chi2));
        map.put("relative_rms", Double.toString(relativeRms));
        Texts.put(map, "field", List.copyOf(errors.keySet()));
        Texts.put(map, "error", errors.values().stream().map(String::valueOf).toList());
        map.put("seconds", Double.toString(seconds));
        map.put("message", message);
        return map;
    }

    /** The inverse of {@link #toMap}. Any other map gives an {@link IllegalArgumentException}. */
    public static JobOutcome of(Map<String, String> map) {
        Map<String, Double> errors = new LinkedHashMap<>();
        List<String> fields = Texts.list(map, "field");
        for (int k = 0; k < fields.size(); k++) {
            errors.put(fields.get(k), Double.valueOf(Texts.get(map, "error." + k)));
        }
        return new JobOutcome(
                Texts.get(map, "job"),
                Status.valueOf(Texts.get(map, "status")),
                Double.parseDouble(Texts.get(map, "chi2")),
                Double.parseDouble(Texts.get(map, "relative_rms")),
                errors,
                Double.parseDouble(Texts.get(map, "seconds")),
                Texts.get(map, "message"));
    }
}
