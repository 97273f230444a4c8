package org.example.reader;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.Content;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.eit.EitData;
import org.calderon.eit.Protocol;
import org.calderon.linalg.DenseMatrix;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Reads EIT measurements on four electrodes each from text such as {@code sample.txt}. */
@Component
@Name("old-reader")
@Designate(ocd = OldReader.Config.class)
public final class OldReader implements Reader {
    private static final String SIGNATURE = "format old-reader";

    /** The keys of a study's table [reader]. */
    @ObjectClassDefinition(description = "EIT measurements, one a line")
    public @interface Config {
        @AttributeDefinition(description = "What one unit of the last column stands for [V]", min = "1e-12")
        double voltageUnit() default 1;
    }

    /** Every reader is asked about every file, so this looks at the first line alone. */
    @Override
    public boolean recognizes(InputFile file) {
        String head = new String(file.bytes(), 0, Math.min(file.bytes().length, 256), StandardCharsets.UTF_8);
        return head.lines().limit(1).anyMatch(line -> words(line).equals(words(SIGNATURE)));
    }

    @Override
    public Content read(InputFile file, Settings settings) {
        List<String> lines = new String(file.bytes(), StandardCharsets.UTF_8).lines().toList();
        int electrodes = 0;
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            Line line = new Line(file, i + 1, words(lines.get(i)));
            if (line.words().isEmpty()) {
                continue;
            }
            if (electrodes == 0) {
                line.require(line.words().size() == 2 && line.words().get(0).equals("electrodes"), "electrodes COUNT");
                electrodes = line.whole(1, 1024);
            } else {
                line.require(line.words().size() == 6, "source, sink, plus, minus, amperes and volts");
                rows.add(new Row(line.dipole(0, electrodes, line.real(4)), line.dipole(2, electrodes, 1), line.real(5)));
            }
        }
        if (rows.isEmpty()) {
            throw file.error("", "there are no measurements", "Export the file again");
        }
        double unit = settings.as(Config.class).voltageUnit();
        double[] volts = rows.stream().mapToDouble(row -> unit * row.voltage()).toArray();
        return new EitData("old-reader", file.name(), protocol(rows, electrodes), volts, Map.of());
    }

    private static Protocol protocol(List<Row> rows, int electrodes) {
        List<Dipole> drives = rows.stream().map(Row::drive).distinct().toList();
        List<Dipole> probes = rows.stream().map(Row::probe).distinct().toList();
        return new Protocol(
                Protocol.Drive.CURRENT,
                patterns(drives, electrodes),
                patterns(probes, electrodes),
                rows.stream().mapToInt(row -> drives.indexOf(row.drive())).toArray(),
                rows.stream().mapToInt(row -> probes.indexOf(row.probe())).toArray());
    }

    private static DenseMatrix patterns(List<Dipole> dipoles, int electrodes) {
        DenseMatrix patterns = new DenseMatrix(dipoles.size(), electrodes);
        for (int i = 0; i < dipoles.size(); i++) {
            patterns.add(i, dipoles.get(i).plus(), dipoles.get(i).size());
            patterns.add(i, dipoles.get(i).minus(), -dipoles.get(i).size());
        }
        return patterns;
    }

    /** The words before any comment, less a byte order mark. */
    private static List<String> words(String line) {
        String text = line.replaceAll("\uFEFF|#.*", "").strip();
        return text.isEmpty() ? List.of() : List.of(text.split("\\s+"));
    }

    private record Dipole(int plus, int minus, double size) {}

    private record Row(Dipole drive, Dipole probe, double voltage) {}

    /** Its errors name the file, the line and the fix. */
    private record Line(InputFile file, int number, List<String> words) {
        Dipole dipole(int column, int electrodes, double size) {
            return new Dipole(whole(column, electrodes) - 1, whole(column + 1, electrodes) - 1, size);
        }

        int whole(int column, int most) {
            double value = real(column);
            require(value == Math.rint(value) && value >= 1 && value <= most, "a whole number from 1 to " + most);
            return (int) value;
        }

        double real(int column) {
            require(words.get(column).matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?"), "numbers only");
            return Double.parseDouble(words.get(column));
        }

        void require(boolean condition, String expected) {
            if (!condition) {
                throw file.error("line " + number, "expected " + expected, "Correct or remove the line");
            }
        }
    }
}
