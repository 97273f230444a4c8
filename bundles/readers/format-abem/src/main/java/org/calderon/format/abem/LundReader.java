package org.calderon.format.abem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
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
        SurveyBuilder survey = new SurveyBuilder("lund", text);
        WordLines lines = new WordLines(text, 1);
        Placements placements = new Placements();
        List<Words> rows = new ArrayList<>();
        BitSet resistances = new BitSet();
        while (lines.hasNext()) {
            // Only the line that opens a block holds just two numbers; the names of protocols stand between blocks.
            Words count = lines.next("a protocol");
            if (count.numbers() > 4) {
                throw count.error("this reading belongs to no protocol", "Correct the number of readings above it");
            } else if (count.numbers() == 2 && lines.peek("the station").numbers() == 1) {
                boolean resistance = count.integer(1, "the flag for resistances", 0, 1) == 1;
                double station = lines.next("the station").number(0, "the station");
                lines.next("the date");
                List<Words> block = lines.block(count, "readings");
                place(block, station, placements, survey);
                resistances.set(rows.size(), rows.size() + block.size(), resistance);
                rows.addAll(block);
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
        return placements.build(survey);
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
