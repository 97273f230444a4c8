package org.calderon.format.r2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey;
import org.calderon.survey.Survey.Column;
import org.calderon.survey.Survey.Electrode;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.WordLines;
import org.calderon.survey.Words;
import org.calderon.text.TextFile;
import org.calderon.text.Titles;
import org.osgi.service.component.annotations.Component;

/** Reads the protocol.dat of R2, cR2 and R3t, which names its electrodes but does not place them. */
@Component
@Name("r2")
public final class ProtocolReader implements Reader {
    /** Where A, B, M and N stand in a row, whose order is M N A B. */
    private static final int[] ROLES = {2, 3, 0, 1};

    /** An electrode's number on its cable. The cable is −1 in a file without cables. */
    private record Address(int cable, int number) {
        Electrode electrode() {
            return new Electrode((cable < 0 ? "" : cable + " ") + number, Double.NaN, Double.NaN, Double.NaN, false);
        }
    }

    @Override
    public boolean recognizes(InputFile file) {
        String head = TextFile.head(file);
        List<List<String>> start = WordLines.start(head, Titles.lines(head.lines()));
        return start.size() > 1
                && WordLines.numbers(start.get(0)) == 1
                && start.get(1).size() >= 5
                && start.get(1).stream().limit(5).allMatch(word -> word.matches("\\d+"));
    }

    @Override
    public Survey read(InputFile file, Settings settings) {
        TextFile text = TextFile.of(file);
        SurveyBuilder survey = new SurveyBuilder("r2", text);
        WordLines lines = new WordLines(text, Titles.lines(text.text().lines()));
        Words count = lines.next("the number of readings");
        List<Words> rows = lines.block(count, "readings");
        lines.requireEnd(count, "readings", 5);
        if (lines.hasNext() && lines.peek("the end").isNumber(0)) {
            survey.remark("Only the first data set is read; another starts on line "
                    + lines.peek("the end").line() + ".");
        }
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        boolean cables = width >= 9 && rows.get(0).words().stream().limit(9).allMatch(word -> word.matches("\\d+"));
        List<Address> named = new ArrayList<>();
        for (Words row : rows) {
            if (row.size() != width) {
                throw row.error(
                        "this reading has " + row.size() + " values, but the first has " + width,
                        "Give each the same columns; the file may be cut short");
            }
            for (int role : ROLES) {
                named.add(
                        cables
                                ? new Address(whole(row, 1 + 2 * role), whole(row, 2 + 2 * role))
                                : new Address(-1, whole(row, 1 + role)));
            }
        }
        addValues(rows, cables ? 9 : 5, width, survey);

        Map<Address, Integer> indices = new LinkedHashMap<>();
        named.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Address::cable).thenComparingInt(Address::number))
                .forEachOrdered(address -> indices.put(address, indices.size()));
        return survey.build(
                indices.keySet().stream().map(Address::electrode).toList(),
                named.stream().map(indices::get).mapToInt(Integer::intValue).toArray());
    }

    private static int whole(Words row, int index) {
        return row.integer(index, "the number of an electrode or cable", 0, 1_000_000);
    }

    /**
     * After R comes its deviation, or with IP the phase and both deviations. The same place may hold a phase, a
     * reference resistance or an apparent resistivity, so a deviation must also look like one.
     */
    private static void addValues(List<Words> rows, int first, int width, SurveyBuilder survey) {
        if (width <= first) {
            return;
        }
        double[] resistances = rows.stream()
                .mapToDouble(row -> row.measured(first, "the resistance"))
                .toArray();
        survey.column(Column.RESISTANCE, resistances);
        int further = width - first - 1;
        if (further == 0) {
            return;
        }
        int column = first + (further == 1 ? 1 : 2);
        double[] errors =
                Vectors.of(rows.size(), i -> rows.get(i).measured(column, "the deviation") / Math.abs(resistances[i]));
        boolean plausible = Arrays.stream(errors).noneMatch(error -> error < 0)
                && Arrays.stream(errors).filter(error -> error < 0.5).count() >= 0.8 * errors.length;
        if (plausible) {
            survey.column(Column.ERROR, errors);
        }
        survey.remark("Column " + (column + 1) + (plausible ? " is taken as" : " is not used: it cannot be")
                + " the standard deviation of R.");
    }
}
