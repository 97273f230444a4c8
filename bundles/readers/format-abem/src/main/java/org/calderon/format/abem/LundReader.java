package org.calderon.format.abem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.internal.survey.DamagedRows;
import org.calderon.internal.survey.NumberedElectrodes;
import org.calderon.internal.survey.NumberedElectrodes.Address;
import org.calderon.linalg.Vectors;
import org.calderon.survey.ColumnNames;
import org.calderon.survey.Placements;
import org.calderon.survey.Placements.Point;
import org.calderon.survey.Survey;
import org.calderon.survey.Survey.Column;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.WordLines;
import org.calderon.survey.Words;
import org.calderon.text.Numbers;
import org.calderon.text.TextFile;
import org.calderon.text.Titles;
import org.osgi.service.component.annotations.Component;

/** Reads the .ohm files of the ABEM Lund Imaging System: a header, then a block for each protocol at each station. */
@Component
@Name("lund")
public final class LundReader implements Reader {
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}");

    /** The code of an array whose rows give electrode numbers, as for two cables in 3D. */
    private static final String NUMBERED_ARRAY = "12";

    @Override
    public boolean recognizes(InputFile file) {
        String head = TextFile.head(file);
        List<List<String>> start = WordLines.start(head, Math.max(1, Titles.lines(head.lines())));
        return head.toLowerCase(Locale.ROOT).contains("electrode take-out spacing")
                || (start.size() > 3
                        && DATE.matcher(start.get(1).get(0)).matches()
                        && IntStream.of(0, 2, 3).allMatch(i -> WordLines.numbers(start.get(i)) == 1));
    }

    @Override
    public Survey read(InputFile file, Settings settings) {
        TextFile text = TextFile.of(file);
        return DamagedRows.tolerating(damage -> read(text, damage));
    }

    private static Survey read(TextFile text, DamagedRows damage) {
        SurveyBuilder survey = new SurveyBuilder("lund", text);
        WordLines lines = new WordLines(text, 1);
        Map<List<Words>, Double> stations = new LinkedHashMap<>();
        List<Words> rows = new ArrayList<>();
        BitSet resistances = new BitSet();
        List<Words> header = new ArrayList<>();
        boolean numbered = false;
        while (lines.hasNext()) {
            // Only the line that opens a block holds just two numbers; the names of protocols stand between blocks.
            Words count = lines.next("a protocol");
            if (count.numbers() > 4) {
                throw count.error("this reading belongs to no protocol", "Correct the number of readings above it");
            } else if (count.numbers() == 2 && lines.peek("the station").numbers() == 1) {
                boolean resistance = count.integer(1, "the flag for resistances", 0, 1) == 1;
                double station = lines.next("the station").number(0, "the station");
                lines.next("the date");
                List<Words> block = damage.sound(lines.block(count, "readings"));
                stations.put(block, station);
                resistances.set(rows.size(), rows.size() + block.size(), resistance);
                rows.addAll(block);
            } else if (rows.isEmpty() && count.numbers() == 1) {
                header.add(count);
            } else {
                numbered |= !count.isNumber(0)
                        && count.size() == 2
                        && count.words().get(1).equals(NUMBERED_ARRAY);
            }
        }
        double[] values = rows.stream()
                .mapToDouble(row -> row.measured(4, "the measured value"))
                .toArray();
        survey.column(Column.RESISTANCE, Vectors.of(values.length, i -> resistances.get(i) ? values[i] : Double.NaN));
        survey.column(
                Column.APPARENT_RESISTIVITY,
                Vectors.of(values.length, i -> resistances.get(i) ? Double.NaN : values[i]));
        survey.column(Column.STACKING_ERROR, Optional.of(new ColumnNames.Field(5, "the variation", 0.01)), rows);
        // The header's numbers are the first station, the spacing and the count of protocols.
        if (numbered || (header.size() > 1 && header.get(1).number(0, "the spacing") > 1 && countElectrodes(rows))) {
            survey.remark("The rows give the electrodes' numbers, not their positions.");
            NumberedElectrodes electrodes = new NumberedElectrodes();
            rows.forEach(row -> IntStream.range(0, 4)
                    .forEach(role -> electrodes.add(
                            new Point(row.number(role, "an electrode"), 0, 0).isRemote()
                                    ? Address.REMOTE
                                    : Address.of(NumberedElectrodes.number(row, role)))));
            return electrodes.build(survey);
        }
        Placements placements = new Placements();
        stations.forEach((block, station) -> place(block, station, placements, survey));
        return placements.build(survey);
    }

    /** Whether the rows name just 1, 2, 3 and so on, which cannot be metres on a cable with wider take-outs. */
    private static boolean countElectrodes(List<Words> rows) {
        double[] named = rows.stream()
                .flatMapToDouble(row -> IntStream.range(0, 4).mapToDouble(role -> row.number(role, "an electrode's x")))
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(0, named.length).allMatch(k -> named[k] == k + 1);
    }

    /** The station is the middle of the cables, so positions that centre on 0 and not on it count from there. */
    private static void place(List<Words> block, double station, Placements placements, SurveyBuilder survey) {
        List<Point> points = block.stream()
                .flatMap(row ->
                        IntStream.range(0, 4).mapToObj(role -> new Point(row.number(role, "an electrode's x"), 0, 0)))
                .toList();
        DoubleSummaryStatistics extent = points.stream()
                .filter(point -> !point.isRemote())
                .mapToDouble(Point::x)
                .summaryStatistics();
        double middle = (extent.getMin() + extent.getMax()) / 2;
        boolean relative = Math.abs(middle) < Math.abs(middle - station);
        if (relative) {
            survey.remark("The positions from line " + block.get(0).line()
                    + " on are taken as counted from their station at " + Numbers.format(station) + " m.");
        }
        points.forEach(
                point -> placements.add(relative && !point.isRemote() ? new Point(point.x() + station, 0, 0) : point));
    }
}
