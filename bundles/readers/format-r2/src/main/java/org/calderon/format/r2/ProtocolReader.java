package org.calderon.format.r2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.internal.survey.DamagedRows;
import org.calderon.internal.survey.NumberedElectrodes;
import org.calderon.internal.survey.NumberedElectrodes.Address;
import org.calderon.survey.Survey;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.WordLines;
import org.calderon.survey.Words;
import org.calderon.text.TextFile;
import org.calderon.text.Titles;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Reads the protocol.dat of R2, cR2 and R3t, which names its electrodes but does not place them. */
@Component
@Name("r2")
@Designate(ocd = ProtocolReader.Config.class)
public final class ProtocolReader implements Reader {
    /** Where A, B, M and N stand in a row, whose order is M N A B. */
    private static final int[] ROLES = {2, 3, 0, 1};

    /** The index and the electrodes, without cables and with them. */
    private static final int PLAIN = 5;

    private static final int CABLED = 9;

    @ObjectClassDefinition(description = "The protocol.dat of R2, cR2 and R3t")
    public @interface Config {
        @AttributeDefinition(
                description = "What the column after R holds; if absent, it is found from the values",
                required = false)
        FurtherColumns.Meaning column();
    }

    /** Files without their first line, the count, are in use too. Their rows must then show a rising index and a value. */
    @Override
    public boolean recognizes(InputFile file) {
        String head = TextFile.head(file);
        List<List<String>> start = WordLines.start(head, Titles.lines(head.lines()));
        if (start.size() < 2 || !startsWithWhole(start.get(1), PLAIN)) {
            return false;
        }
        List<List<String>> rows = start.subList(0, Math.min(start.size(), 4));
        return WordLines.numbers(start.get(0)) == 1
                || (rows.stream()
                                .allMatch(row -> startsWithWhole(row, PLAIN)
                                        && row.size() == rows.get(0).size()
                                        && row.size() <= CABLED + 4)
                        && rows.stream().anyMatch(row -> !startsWithWhole(row, row.size()))
                        && IntStream.range(1, rows.size())
                                .allMatch(k -> Double.parseDouble(rows.get(k).get(0))
                                        > Double.parseDouble(rows.get(k - 1).get(0))));
    }

    @Override
    public Survey read(InputFile file, Settings settings) {
        TextFile text = TextFile.of(file);
        Optional<FurtherColumns.Meaning> given =
                settings.has("column") ? Optional.of(settings.as(Config.class).column()) : Optional.empty();
        return DamagedRows.tolerating(damage -> read(text, given, damage));
    }

    private static Survey read(TextFile text, Optional<FurtherColumns.Meaning> given, DamagedRows damage) {
        SurveyBuilder survey = new SurveyBuilder("r2", text);
        List<Words> rows =
                damage.sound(rows(new WordLines(text, Titles.lines(text.text().lines())), survey));
        int width = DamagedRows.requireOneWidth(rows);
        boolean cables = 2
                        * rows.stream()
                                .filter(row -> startsWithWhole(row.words(), CABLED))
                                .count()
                > rows.size();
        NumberedElectrodes electrodes = new NumberedElectrodes();
        for (Words row : rows) {
            for (int role : ROLES) {
                electrodes.add(
                        cables
                                ? new Address(
                                        NumberedElectrodes.number(row, 1 + 2 * role),
                                        NumberedElectrodes.number(row, 2 + 2 * role))
                                : Address.of(NumberedElectrodes.number(row, 1 + role)));
            }
        }
        int first = cables ? CABLED : PLAIN;
        if (width > first) {
            new FurtherColumns(rows, first, width, survey).add(given);
        }
        return electrodes.build(survey);
    }

    private static List<Words> rows(WordLines lines, SurveyBuilder survey) {
        Words count = lines.next("the number of readings");
        if (count.numbers() >= PLAIN) {
            List<Words> rows = new ArrayList<>(List.of(count));
            while (lines.hasNext()) {
                rows.add(lines.next("a reading"));
            }
            survey.remark(
                    "The file does not start with the count of its readings, so nothing shows whether it is cut short.");
            return rows;
        }
        List<Words> rows = lines.block(count, "readings");
        lines.requireEnd(count, "readings", PLAIN);
        if (lines.hasNext()) {
            survey.remark(
                    "Only the first data set is read; " + (lines.peek("the end").isNumber(0) ? "another" : "other text")
                            + " starts on line " + lines.peek("the end").line() + ".");
        }
        return rows;
    }

    private static boolean startsWithWhole(List<String> words, int count) {
        return words.size() >= count && words.stream().limit(count).allMatch(word -> word.matches("\\d+"));
    }
}
