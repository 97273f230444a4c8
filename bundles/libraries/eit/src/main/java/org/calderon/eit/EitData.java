package org.calderon.eit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.calderon.api.Messages;
import org.calderon.api.Settings;
import org.calderon.api.io.DataSet;
import org.calderon.api.io.Joinable;
import org.calderon.linalg.DenseMatrix;

/**
 * One frame of EIT measurements.
 *
 * @param values one for each reading of the protocol, in V (or in A where voltages are driven); NaN where it is missing
 */
public record EitData(String format, String origin, Protocol protocol, double[] values, Map<String, Object> settings)
        implements Joinable {
    public EitData {
        if (values.length != protocol.readings()) {
            throw new IllegalArgumentException(values.length + " values for " + protocol.readings() + " readings");
        }
    }

    /** This frame as a recording. */
    public EitRecording asRecording() {
        return new EitRecording(
                format,
                origin,
                protocol,
                new DenseMatrix(1, values.length, values),
                settings,
                OptionalDouble.empty(),
                Optional.empty(),
                Map.of());
    }

    @Override
    public DataSet joinedWith(List<DataSet> others, Settings join, Messages messages) {
        return asRecording().joinedWith(others, join, messages);
    }

    @Override
    public Map<String, Object> facts() {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("electrodes", protocol.electrodes());
        facts.put("readings", values.length);
        facts.put("frames", 1);
        facts.put("missing", (int) Arrays.stream(values).filter(Double::isNaN).count());
        facts.put("drive", Settings.choice(protocol.drive().name()));
        facts.put("patterns", protocol.excitations().rows());
        facts.putAll(settings);
        return facts;
    }
}
