package org.calderon.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calderon.api.Settings;
import org.calderon.api.io.DataSet;
import org.calderon.linalg.Vectors;

/**
 * A geoelectric survey as its file gives it, bad readings included. The arrays must not be changed.
 *
 * @param electrodes without the remote ones; positions are NaN where the file gives only numbers or labels
 * @param quadrupoles A, B, M and N of each reading in turn, as indices of electrodes or {@link #REMOTE}
 * @param columns those that the file has, with a value for each reading; NaN where one is missing
 * @param terrain further points of the ground's surface, each as x, y and z
 * @param remarks what the reader assumed or noticed, for the user
 */
public record Survey(
        String format,
        String origin,
        List<Electrode> electrodes,
        int[] quadrupoles,
        Map<Column, double[]> columns,
        List<double[]> terrain,
        List<String> remarks,
        Map<String, Object> settings)
        implements DataSet {

    /** Stands for an electrode at infinity. */
    public static final int REMOTE = -1;

    /**
     * A position in metres, with z up. A line along x has y = 0.
     *
     * @param label how the file refers to it, such as "12" or "3 7" for a cable and a number
     * @param buried true if the file says that it lies below the surface; false says nothing
     */
    public record Electrode(String label, double x, double y, double z, boolean buried) {}

    /** What a file may give for a reading, in SI units. */
    public enum Column {
        /** U/I in Ω, with its sign. */
        RESISTANCE,
        APPARENT_RESISTIVITY,
        GEOMETRIC_FACTOR,
        VOLTAGE,
        CURRENT,
        /** The whole error as a fraction, as the file's author estimates it. */
        ERROR,
        /** The scatter of an instrument's repeated cycles, as a fraction. */
        STACKING_ERROR
    }

    public Survey {
        if (quadrupoles.length % 4 != 0
                || columns.values().stream().anyMatch(values -> 4 * values.length != quadrupoles.length)) {
            throw new IllegalArgumentException("the columns do not match the readings");
        }
    }

    public int readings() {
        return quadrupoles.length / 4;
    }

    @Override
    public Map<String, Object> facts() {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("electrodes", electrodes.size());
        facts.put("readings", readings());
        facts.put("frames", 1);
        facts.put(
                "columns",
                columns.keySet().stream()
                        .sorted()
                        .map(column -> Settings.choice(column.name()))
                        .toList());
        double[] apparent = columns.getOrDefault(Column.APPARENT_RESISTIVITY, new double[0]);
        double median =
                Vectors.median(Arrays.stream(apparent).filter(Double::isFinite).toArray());
        if (!Double.isNaN(median)) {
            facts.put("median_apparent_resistivity", new BigDecimal(median, MathContext.DECIMAL32).doubleValue());
        }
        facts.put("terrain_points", terrain.size());
        facts.putAll(settings);
        if (!remarks.isEmpty()) {
            facts.put("remarks", String.join(" ", remarks));
        }
        return facts;
    }
}
