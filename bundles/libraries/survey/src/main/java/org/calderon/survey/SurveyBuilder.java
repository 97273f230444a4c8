package org.calderon.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.api.io.InputFile;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey.Column;
import org.calderon.survey.Survey.Electrode;
import org.calderon.text.TextFile;

/** Collects what a reader finds in a file. */
public final class SurveyBuilder {
    private final String format;
    private final String origin;
    private final Map<Column, double[]> columns = new EnumMap<>(Column.class);
    private final List<double[]> terrain = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final Map<String, Object> settings = new LinkedHashMap<>();

    public SurveyBuilder(String format, TextFile file) {
        this.format = format;
        this.origin = file.name();
    }

    /** For a binary file. */
    public SurveyBuilder(String format, InputFile file) {
        this.format = format;
        this.origin = file.name();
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
                electrodes, origin, "Split the survey, and write each position alike in all its readings");
    }

    /** The survey, with R = U/I where the file gives those two and not R. */
    public Survey build(List<Electrode> electrodes, int[] quadrupoles) {
        if (quadrupoles.length == 0) {
            throw new InputException(origin, "there are no readings", "Copy or export the file again");
        }
        requireRoom(electrodes.size());
        numberSets(quadrupoles);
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
                origin,
                List.copyOf(electrodes),
                quadrupoles,
                Collections.unmodifiableMap(columns),
                List.copyOf(terrain),
                List.copyOf(remarks),
                Collections.unmodifiableMap(settings));
    }

    /** A column of times makes sets only if the readings come again at each time. */
    private void numberSets(int[] quadrupoles) {
        double[] given = columns.remove(Column.SET);
        if (given != null) {
            double[] times = Arrays.stream(given).distinct().sorted().toArray();
            double distinct = (double) IntStream.range(0, given.length)
                    .mapToObj(i -> Quadrupole.at(quadrupoles, i))
                    .distinct()
                    .count();
            if (times.length > 1 && given.length >= 1.5 * distinct && times.length * distinct <= 1.5 * given.length) {
                column(
                        Column.SET,
                        Arrays.stream(given)
                                .map(time -> 1 + Arrays.binarySearch(times, time))
                                .toArray());
            } else {
                remark("The times of the readings are not used.");
            }
        }
    }
}
