package org.calderon.format.eitdevices;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.eit.EitData;
import org.calderon.eit.Protocol;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.text.Numbers;
import org.calderon.text.TextFile;
import org.calderon.text.Titles;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the text files of Rensselaer's ACT 3, one number a line: the peak current in mA, then the potentials of 32
 * electrodes in mV under cos nθ for n = 1…16 and sin nθ for n = 1…15. Electrode l lies at θ = 2π l / 32.
 */
@Component
@Name("act")
public final class ActReader implements Reader {
    private static final int ELECTRODES = 32;
    private static final int PATTERNS = ELECTRODES - 1;
    private static final int READINGS = PATTERNS * ELECTRODES;
    private static final double MILLI = 1e-3;

    private record Line(int number, String text) {
        OptionalDouble value() {
            return Numbers.parseEitherMark(text);
        }
    }

    /** A column of numbers that has the length of the format, or whose first potentials follow cos θ. Octave has a comment that names the type. */
    @Override
    public boolean recognizes(InputFile file) {
        List<Line> lines = lines(TextFile.head(file).lines().limit(4 * READINGS).toList());
        double[] numbers =
                lines.stream().flatMapToDouble(line -> line.value().stream()).toArray();
        if (TextFile.head(file).contains("# type:")
                || lines.size() <= 2 * ELECTRODES
                || numbers.length <= 0.9 * lines.size()) {
            return false;
        }
        double[] first = Arrays.stream(numbers, 1, 1 + ELECTRODES)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        double[] centred = Vectors.minus(first, Vectors.filled(ELECTRODES, Vectors.sum(first) / ELECTRODES));
        double[] cosine = Vectors.of(ELECTRODES, l -> wave(0, 2 * Math.PI * (l + 1) / ELECTRODES));
        return lines.size() == READINGS + 1
                || (lines.size() % ELECTRODES != 0
                        && lines.size() < 1.1 * READINGS
                        && numbers[0] < Vectors.max(centred) / 10
                        && Vectors.dot(centred, cosine) > 0.95 * Vectors.norm(centred) * Vectors.norm(cosine));
    }

    @Override
    public EitData read(InputFile file, Settings settings) {
        TextFile text = TextFile.of(file);
        List<Line> lines = lines(text.lines());
        double[] numbers = lines.stream()
                .mapToDouble(line -> line.text().equalsIgnoreCase("NaN")
                        ? Double.NaN
                        : line.value().stream()
                                .filter(Double::isFinite)
                                .findFirst()
                                .orElseThrow(() -> text.error(
                                        line.number(),
                                        "this is not one number",
                                        "Correct it, or write NaN for a missing reading")))
                .toArray();
        if (numbers.length != READINGS + 1) {
            throw text.error(
                    0,
                    "this column has " + numbers.length + " numbers, but an ACT file has the peak current and "
                            + READINGS + " potentials",
                    "Name a whole voltage file, as the currents are built in; for other instruments see docs/formats.md");
        }
        if (!(numbers[0] > 0)) {
            throw text.error(lines.get(0).number(), "the peak current is not positive", "Give it in mA");
        }
        DenseMatrix currents = new DenseMatrix(PATTERNS, ELECTRODES);
        DenseMatrix weights = new DenseMatrix(ELECTRODES, ELECTRODES);
        double[] volts = new double[READINGS];
        // The ground is the mean of the electrodes that were read in every pattern.
        int[] ground = IntStream.range(0, ELECTRODES)
                .filter(l -> IntStream.range(0, PATTERNS).noneMatch(k -> Double.isNaN(numbers[1 + k * ELECTRODES + l])))
                .toArray();
        if (ground.length == 0) {
            throw text.error(0, "no electrode was read in every pattern", "Fill in the measured values");
        }
        for (int l = 0; l < ELECTRODES; l++) {
            weights.set(l, l, 1);
            for (int other : ground) {
                weights.add(l, other, -1.0 / ground.length);
            }
        }
        for (int k = 0; k < PATTERNS; k++) {
            int start = 1 + k * ELECTRODES;
            double level =
                    IntStream.of(ground).mapToDouble(l -> numbers[start + l]).sum() / ground.length;
            for (int l = 0; l < ELECTRODES; l++) {
                currents.set(k, l, MILLI * numbers[0] * wave(k, 2 * Math.PI * (l + 1) / ELECTRODES));
                volts[k * ELECTRODES + l] = MILLI * (numbers[start + l] - level);
            }
        }
        return new EitData(
                "act",
                file.name(),
                Protocol.everyPair(Protocol.Drive.CURRENT, currents, weights),
                volts,
                Map.of("model.preset", "act3"));
    }

    private static double wave(int pattern, double angle) {
        int cosines = ELECTRODES / 2;
        return pattern < cosines ? Math.cos((pattern + 1) * angle) : Math.sin((pattern + 1 - cosines) * angle);
    }

    /** The lines below any title that hold more than a comment. */
    private static List<Line> lines(List<String> all) {
        int title = Titles.lines(all.stream());
        return IntStream.range(title, all.size())
                .mapToObj(i -> new Line(
                        i + 1,
                        all.get(i).replaceAll("[#%].*|[\"\\x1a]|[,;]\\s*$", "").strip()))
                .filter(line -> !line.text().isEmpty())
                .toList();
    }
}
