package org.calderon.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calderon.api.Limit;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey.Column;
import org.calderon.survey.Survey.Electrode;
import org.calderon.text.TextFile;

/** Collects what a reader finds in a file. */
public final class SurveyBuilder {
    private final String format;
    private final TextFile file;
    private final Map<Column, double[]> columns = new EnumMap<>(Column.class);
    private final List<double[]> terrain = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final Map<String, Object> settings = new LinkedHashMap<>();

    public SurveyBuilder(String format, TextFile file) {
        this.format = format;
        this.file = file;
    }

    /** Adds a column, unless it holds only zeros and gaps, which is how programs write one that they lack. */
    public void column(Column column, double[] values) {
        if (Arrays.stream(values).anyMatch(value -> value != 0 && Double.isFinite(value))) {
            columns.put(
                    column,
                    Arrays.stream(values)
                            .map(value -> Double.isFinite(value) ? value : Double.NaN)
                            .toArray());
        }
    }

    /**
     * Adds a column of a table, if it has it.
     *
     * @deprecated It takes details of the shipped survey readers. Use {@link #column(Column, double[])}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // The shipped readers go on calling it.
    public void column(Column column, Optional<ColumnNames.Field> field, List<Words> rows) {
        field.ifPresent(found ->
                column(column, rows.stream().mapToDouble(found::measured).toArray()));
    }

    public void terrain(double x, double y, double z) {
        terrain.add(new double[] {x, y, z});
    }

    public void remark(String remark) {
        remarks.add(remark);
    }

    public void setting(String key, Object value) {
        settings.put(key, value);
    }

    void requireRoom(int electrodes) {
        Limit.SURVEY_ELECTRODES.check(
                electrodes, file.name(), "Split the survey, and write each position alike in all its readings");
    }

    /** The survey, with R = U/I where the file gives those two and not R. */
    public Survey build(List<Electrode> electrodes, int[] quadrupoles) {
        if (quadrupoles.length == 0) {
            throw file.error(0, "there are no readings", "Copy or export the file again");
        }
        requireRoom(electrodes.size());
        double[] voltages = columns.get(Column.VOLTAGE);
        double[] currents = columns.get(Column.CURRENT);
        if (!columns.containsKey(Column.RESISTANCE) && voltages != null && currents != null) {
            column(Column.RESISTANCE, Vectors.of(voltages.length, i -> voltages[i] / currents[i]));
        }
        if (!columns.containsKey(Column.RESISTANCE) && !columns.containsKey(Column.APPARENT_RESISTIVITY)) {
            remark("The file holds no resistances or apparent resistivities, only the electrodes of each reading.");
        }
        return new Survey(
                format,
                file.name(),
                List.copyOf(electrodes),
                quadrupoles,
                Collections.unmodifiableMap(columns),
                List.copyOf(terrain),
                List.copyOf(remarks),
                Collections.unmodifiableMap(settings));
    }
}
