package org.calderon.model.cem;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.model.Setup;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Arc;
import org.calderon.mesh.Outline;
import org.calderon.text.Table;
import org.calderon.text.TextFile;

/** Where the electrodes lie on an outline. */
final class ElectrodePositions {
    private static final int DEFAULT_COUNT = 16;

    private ElectrodePositions() {}

    /**
     * Electrode l, from 1, is the arc with tag l.
     *
     * @param measured the number of electrodes that the data have in a ring, if there are any
     */
    static List<Arc> arcs(Outline outline, Setup setup, Optional<Integer> measured) {
        Settings settings = setup.settings("electrodes");
        CemTables.Electrodes table = settings.as(CemTables.Electrodes.class);
        Optional<Table> list = list(setup);
        double[] centres;
        if (list.isPresent()) {
            centres = listed(list.get(), outline, setup);
        } else if (settings.has("angles")) {
            centres = Arrays.stream(table.angles())
                    .map(angle -> outline.arcAtAngle(Math.toRadians(angle)))
                    .toArray();
        } else if (settings.has("offset") && table.offset().length != 1) {
            centres = table.offset();
        } else {
            int count = settings.has("count") ? table.count() : measured.orElse(DEFAULT_COUNT);
            double first =
                    settings.has("offset") ? table.offset()[0] : outline.arcAtAngle(Math.toRadians(table.first()));
            centres = Vectors.of(count, l -> first + (table.clockwise() ? -l : l) * outline.length() / count);
        }
        BiFunction<String, String, InputException> error =
                (problem, fix) -> list.map(rows -> rows.headerError("the list " + problem, fix))
                        .orElseGet(() -> settings.error(placingKey(settings), problem, fix));
        Limit.EIT_ELECTRODES.check(
                centres.length, list.map(Table::name).orElse(settings.place(placingKey(settings))), "List fewer");
        int expected = measured.orElse(centres.length);
        if (centres.length != expected || centres.length < 2) {
            throw error.apply(
                    "gives " + centres.length + " electrodes",
                    "Give "
                            + (measured.isPresent()
                                    ? expected + ", as the data have" + (settings.has("rings") ? " in each ring" : "")
                                    : "at least 2"));
        }

        double[] widths;
        if (list.isPresent() && list.get().has("width")) {
            widths = Vectors.of(expected, l -> list.get().number(l, "width"));
            if (Vectors.min(widths) <= 0) {
                throw error.apply("has a width that is not positive", "Give each in metres");
            }
        } else if (settings.has("width")) {
            widths = forEach(settings, "width", table.width(), expected);
        } else {
            widths = Vectors.filled(
                    expected, 0.5 * Math.min(outline.length() / expected, 1.6 * leastSpacing(centres, outline)));
        }
        for (int a = 0; a < expected; a++) {
            for (int b = 0; b < a; b++) {
                double distance = distance(centres[a], centres[b], outline);
                if (distance <= 0.5 * (widths[a] + widths[b]) * (1 + 1e-9)) {
                    String problem = String.format(
                            Locale.ROOT,
                            "makes electrodes %d and %d overlap: their centres are %.4g m apart and they are %.4g m wide",
                            b + 1,
                            a + 1,
                            distance,
                            0.5 * (widths[a] + widths[b]));
                    String fix = "Make them narrower than their spacing, or move them apart";
                    throw list.isEmpty() && settings.has("width")
                            ? settings.error("width", problem, fix)
                            : error.apply(problem, fix);
                }
            }
        }
        return IntStream.range(0, expected)
                .mapToObj(l -> new Arc(centres[l] - widths[l] / 2, widths[l], l + 1))
                .toList();
    }

    private static String placingKey(Settings settings) {
        if (settings.has("angles")) {
            return "angles";
        }
        return settings.has("offset") && settings.as(CemTables.Electrodes.class).offset().length != 1
                ? "offset"
                : "count";
    }

    static double narrowest(List<Arc> arcs) {
        return arcs.stream().mapToDouble(Arc::length).min().orElseThrow();
    }

    /** Spreads one value over all electrodes, or takes one for each. */
    static double[] forEach(Settings settings, String key, double[] values, int count) {
        if (values.length != 1 && values.length != count) {
            throw settings.error(
                    key,
                    "has " + values.length + " values for " + count + " electrodes",
                    "Give one for all, or one for each");
        }
        return Vectors.of(count, l -> values[l % values.length]);
    }

    /** The table that {@code --electrodes} names. */
    static Optional<Table> list(Setup setup) {
        Settings data = setup.settings("data");
        if (!data.has("electrodes")) {
            return Optional.empty();
        }
        InputFile file = InputFile.read(Path.of(data.as(CemTables.Data.class).electrodes()));
        boolean byAngle =
                Table.possibleHeaders(TextFile.head(file)).stream().anyMatch(names -> names.contains("angle"));
        return Optional.of(byAngle ? Table.read(TextFile.of(file), "angle") : Table.read(TextFile.of(file), "x", "y"));
    }

    private static double[] listed(Table list, Outline outline, Setup setup) {
        return Vectors.of(list.rows(), l -> {
            if (list.has("angle")) {
                return outline.arcAtAngle(Math.toRadians(list.number(l, "angle")));
            }
            double[] point = {list.number(l, "x"), list.number(l, "y")};
            double arc = outline.arcNearest(point);
            double distance = Vectors.norm(Vectors.minus(outline.pointAt(arc), point));
            if (distance > 0.02 * outline.length()) {
                throw list.error(
                        l,
                        String.format(Locale.ROOT, "electrode %d lies %.3g m from the outline", l + 1, distance),
                        "Give positions in metres, and set model.radius or model.vertices to match");
            }
            if (distance > 0.002 * outline.length()) {
                setup.note("Moved the listed electrodes onto the outline");
            }
            return arc;
        });
    }

    private static double leastSpacing(double[] centres, Outline outline) {
        double least = outline.length();
        for (int a = 0; a < centres.length; a++) {
            for (int b = 0; b < a; b++) {
                least = Math.min(least, distance(centres[a], centres[b], outline));
            }
        }
        return least;
    }

    private static double distance(double a, double b, Outline outline) {
        return Math.abs(Math.IEEEremainder(a - b, outline.length()));
    }
}
