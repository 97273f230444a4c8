package org.calderon.format.ares;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.internal.survey.DamagedRows;
import org.calderon.internal.survey.NumberedElectrodes;
import org.calderon.internal.survey.NumberedElectrodes.Address;
import org.calderon.internal.survey.ReadingTable;
import org.calderon.survey.ColumnNames;
import org.calderon.survey.Survey;
import org.calderon.survey.Survey.Column;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.Words;
import org.calderon.text.TextFile;
import org.osgi.service.component.annotations.Component;

/** Reads the .2dm files of GF Instruments ARES: settings, and a table whose electrodes are numbered from 0 along the cable. */
@Component
@Name("ares")
public final class AresReader implements Reader {
    private static final Pattern HEADER = Pattern.compile("(?im)^\\W*+C1\\[el\\]");
    private static final List<String> ROLES = List.of("c1", "c2", "p1", "p2");

    @Override
    public boolean yields() {
        return true;
    }

    @Override
    public boolean recognizes(InputFile file) {
        return HEADER.matcher(TextFile.head(file)).find();
    }

    @Override
    public Survey read(InputFile file, Settings settings) {
        TextFile text = TextFile.of(file);
        return DamagedRows.tolerating(damage -> read(text, damage));
    }

    private static Survey read(TextFile text, DamagedRows damage) {
        List<String> lines = text.lines();
        int top = (int) lines.stream().takeWhile(HEADER.asPredicate().negate()).count();
        if (top == lines.size()) {
            throw text.error(
                    0,
                    "there is no table with a column C1[el]",
                    "Export the survey from the instrument as a .2dm file");
        }
        List<Words> settings = ReadingTable.rows(text, 0, top);
        double spacing = metres(settings, "electrode distance:")
                .orElseThrow(() -> text.error(
                        0, "the header has no line Electrode distance", "Add one such as 'Electrode distance: 2 m'"));
        double x = metres(settings, "x-loc:").orElse(0);
        double y = metres(settings, "y-loc:").orElse(0);
        boolean alongY = settings.stream().anyMatch(line -> line.text().equals("direction: y"));

        char separator = lines.get(top).indexOf(';') >= 0 ? ';' : '\t';
        List<Words> below = IntStream.range(top + 1, lines.size())
                .mapToObj(i -> Words.cells(text, i + 1, lines.get(i), separator))
                .filter(row -> !row.isBlank())
                .toList();
        SurveyBuilder survey = new SurveyBuilder("ares", text);
        ReadingTable table = ReadingTable.of(
                new ColumnNames(Words.cells(text, top + 1, lines.get(top), separator)), below, damage, survey);
        table.add(Column.VOLTAGE, "u", "mv");
        table.add(Column.CURRENT, "i", "ma");
        table.add(Column.APPARENT_RESISTIVITY, "appres", "");
        table.add(Column.STACKING_ERROR, "st-dev", "%");
        table.keep(Column.IP, "ip1|ip");
        int[] columns = ROLES.stream()
                .mapToInt(role -> table.names()
                        .findAnyUnit(role)
                        .orElseThrow(() -> text.error(top + 1, "there is no column " + role, "Export the file again")))
                .toArray();
        NumberedElectrodes electrodes = new NumberedElectrodes();
        for (Words row : table.rows()) {
            for (int column : columns) {
                boolean remote = column < row.size() && row.words().get(column).equalsIgnoreCase("inf");
                electrodes.add(remote ? Address.REMOTE : Address.of(NumberedElectrodes.number(row, column)));
            }
        }
        table.remarkUnread();
        return electrodes.build(
                survey,
                address -> address.at(
                        x + (alongY ? 0 : spacing * address.number()),
                        y + (alongY ? spacing * address.number() : 0),
                        0,
                        false));
    }

    private static OptionalDouble metres(List<Words> settings, String key) {
        int words = key.split(" ", -1).length;
        return settings.stream()
                .filter(line -> line.text().startsWith(key))
                .mapToDouble(line -> {
                    if (line.size() > words + 1 && !line.words().get(words + 1).equalsIgnoreCase("m")) {
                        throw line.error("this length is not in metres", "Write it in m");
                    }
                    return line.number(words, "the length");
                })
                .findFirst();
    }
}
