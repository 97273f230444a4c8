package org.calderon.format.lippmann;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.calderon.survey.Survey.Electrode;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.Words;
import org.calderon.text.TextFile;
import org.osgi.service.component.annotations.Component;

/** Reads the .tx0 files of GeoTest, the program of the Lippmann 4point light. Every line but the readings starts with a star. */
@Component
@Name("lippmann")
public final class LippmannReader implements Reader {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?im)^\\*.*>GeoTest|^\\*\\W++Electrode\\W++\\d++\\]\\W++x\\W++y\\W++z\\b");
    private static final Pattern POSITION = Pattern.compile("\\* electrode \\[ ?(\\d{1,6})\\] x y z \\(m\\) = .*");

    @Override
    public boolean yields() {
        return true;
    }

    @Override
    public boolean recognizes(InputFile file) {
        return SIGNATURE.matcher(TextFile.head(file)).find();
    }

    @Override
    public Survey read(InputFile file, Settings settings) {
        TextFile text = TextFile.of(file);
        return DamagedRows.tolerating(damage -> read(text, damage));
    }

    private static Survey read(TextFile text, DamagedRows damage) {
        List<Words> lines = ReadingTable.rows(text, 0, text.lines().size());
        int top = (int) lines.stream()
                .takeWhile(line -> !line.text().startsWith("* num a b m n"))
                .count();
        if (top == lines.size()) {
            throw text.error(
                    0,
                    "no line names the columns num, A, B, M and N",
                    "Save the measurement again in GeoTest; it may be cut short");
        }
        // The first comment below the names holds the units.
        List<Words> below = IntStream.range(top + 1, lines.size())
                .filter(k -> k == top + 1 || !isComment(lines.get(k)))
                .mapToObj(k -> withoutStar(lines.get(k)))
                .filter(row -> !row.isBlank())
                .toList();
        SurveyBuilder survey = new SurveyBuilder("lippmann", text);
        ReadingTable table = ReadingTable.of(new ColumnNames(withoutStar(lines.get(top))), below, damage, survey);
        DamagedRows.requireOneWidth(table.rows());
        table.add(Column.VOLTAGE, "u", "mv");
        table.add(Column.CURRENT, "i", "ma");
        table.add(Column.APPARENT_RESISTIVITY, "rho", "");
        table.add(Column.STACKING_ERROR, "du", "%");
        table.keep(Column.IP, "phi");
        table.keep(Column.FREQUENCY, "f");

        Map<Address, Electrode> known = positions(lines.subList(0, top));
        int[] columns = Stream.of("a", "b", "m", "n")
                .mapToInt(role -> table.names().require(role).index())
                .toArray();
        NumberedElectrodes electrodes = new NumberedElectrodes();
        for (Words row : table.rows()) {
            for (int column : columns) {
                Address address = Address.of(NumberedElectrodes.number(row, column));
                if (address.number() > 0 && !known.containsKey(address)) {
                    throw row.error(
                            "electrode " + address.number() + " has no position",
                            "List it under Electrode positions, or write 0 for a remote one");
                }
                electrodes.add(known.containsKey(address) ? address : Address.REMOTE);
            }
        }
        table.remarkUnread();
        return electrodes.build(survey, address -> Objects.requireNonNull(known.get(address)));
    }

    private static Map<Address, Electrode> positions(List<Words> header) {
        Map<Address, Electrode> known = new HashMap<>();
        for (Words line : header) {
            Matcher position = POSITION.matcher(line.text());
            if (position.matches()) {
                Address address = Address.of(Integer.parseInt(position.group(1)));
                int x = line.words().indexOf("=") + 1;
                known.put(
                        address,
                        address.at(line.number(x, "x"), line.number(x + 1, "y"), line.number(x + 2, "z"), false));
            }
        }
        return known;
    }

    private static boolean isComment(Words line) {
        return line.words().get(0).startsWith("*");
    }

    private static Words withoutStar(Words line) {
        return isComment(line)
                ? new Words(line.file(), line.line(), line.words().subList(1, line.size()), true)
                : line;
    }
}
