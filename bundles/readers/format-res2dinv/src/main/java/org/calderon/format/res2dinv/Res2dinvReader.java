package org.calderon.format.res2dinv;

import java.util.List;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Placements;
import org.calderon.survey.Placements.Point;
import org.calderon.survey.Survey;
import org.calderon.survey.Survey.Column;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.WordLines;
import org.calderon.survey.Words;
import org.calderon.text.Numbers;
import org.calderon.text.TextFile;
import org.osgi.service.component.annotations.Component;

/** Reads RES2DINV files: the index form, the general form and cross-borehole surveys. */
@Component
@Name("res2dinv")
public final class Res2dinvReader implements Reader {
    @Override
    public boolean recognizes(InputFile file) {
        String head = TextFile.head(file);
        List<List<String>> start = WordLines.start(head, FileHeader.titleLines(head));
        return start.size() > 2
                && WordLines.numbers(start.get(0)) > 0
                && WordLines.numbers(start.get(0)) <= (start.get(0).get(0).matches("\\d+") ? 2 : 1)
                && WordLines.numbers(start.get(1)) == 1
                && 2
                                * start.get(1).stream()
                                        .filter(word -> Numbers.parse(word).isPresent())
                                        .count()
                        <= start.get(1).size() + 1
                && start.get(1).get(0).matches("[1-9]|1[0-5]")
                && start.get(0).stream().anyMatch(word -> word.matches(".*[1-9].*"))
                && !head.matches("(?is)(?:.{0,2000}\\n)?\\h*+#\\h*+x\\b.*");
    }

    @Override
    public Survey read(InputFile file, Settings settings) {
        TextFile text = TextFile.of(file);
        SurveyBuilder survey = new SurveyBuilder("res2dinv", text);
        WordLines lines = new WordLines(text, FileHeader.titleLines(text.text()));
        FileHeader header = new FileHeader(lines);
        List<Words> rows = lines.block(header.count(), "readings");
        List<DataRow> readings =
                rows.stream().map(row -> DataRow.of(row, header)).toList();
        lines.requireEnd(header.count(), "readings", 3);

        Placements placements = new Placements();
        readings.forEach(reading -> reading.electrodes().forEach(placements::add));
        Topography topography = new Topography(header, placements.distinct(), lines, survey);
        addValues(readings, header, topography, survey);
        while (lines.hasNext()) {
            Words line = lines.next("the end");
            if (!line.isNumber(0) || line.number(0, "a flag") != 0) {
                survey.remark("The blocks from line " + line.line() + " on (fixed regions, a water layer or map"
                        + " coordinates) are not used.");
                break;
            }
        }
        return placements.build(survey, topography::position, topography::isBuried);
    }

    private static void addValues(
            List<DataRow> readings, FileHeader header, Topography topography, SurveyBuilder survey) {
        double[] values = readings.stream().mapToDouble(DataRow::value).toArray();
        survey.column(
                Column.ERROR, Vectors.of(values.length, i -> readings.get(i).error() / Math.abs(values[i])));
        if (header.resistances()) {
            survey.column(Column.RESISTANCE, values);
        } else {
            double[] factors = readings.stream()
                    .mapToDouble(reading -> factor(reading.electrodes(), header, topography))
                    .toArray();
            survey.column(Column.APPARENT_RESISTIVITY, values);
            survey.column(
                    Column.RESISTANCE,
                    Vectors.of(values.length, i -> Double.isFinite(factors[i]) ? values[i] / factors[i] : Double.NaN));
            if (header.exactFactors()) {
                survey.column(Column.GEOMETRIC_FACTOR, factors);
            }
        }
        if (!header.remoteB().isRemote() || !header.remoteN().isRemote()) {
            survey.remark("The file gives positions for its remote electrodes, which are modelled as infinitely far."
                    + (header.exactFactors() ? " R and k are those of the stated positions." : ""));
        }
    }

    /** The factor by which the file's author turned R into an apparent resistivity. */
    private static double factor(List<Point> abmn, FileHeader header, Topography topography) {
        Point a = abmn.get(0);
        Point b = header.exactFactors() && abmn.get(1).isRemote() ? header.remoteB() : abmn.get(1);
        Point m = abmn.get(2);
        Point n = header.exactFactors() && abmn.get(3).isRemote() ? header.remoteN() : abmn.get(3);
        return 2
                * Math.PI
                / (topography.coupling(a, m)
                        - topography.coupling(a, n)
                        - topography.coupling(b, m)
                        + topography.coupling(b, n));
    }
}
