package org.calderon.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.api.Limit;
import org.calderon.api.Settings;
import org.calderon.formula.Formula;
import org.calderon.linalg.Vectors;

/** The electrodes and readings of a planned survey. */
final class PlannedLayouts {

    private PlannedLayouts() {}

    /** Lines along x, centred on the origin, on the ground that {@code survey.terrain} gives. */
    static FieldElectrodes grid(Settings settings) {
        SurveySettings.SurveyTable plan = settings.as(SurveySettings.SurveyTable.class);
        Limit.SURVEY_ELECTRODES.check(
                (double) plan.electrodes() * plan.lines(),
                settings.place("lines"),
                "Lower survey.lines or survey.electrodes");
        Formula formula = Formula.parse(plan.terrain(), List.of("x", "y"), settings.place("terrain"));
        double dy = settings.has("line_spacing") ? plan.lineSpacing() : plan.spacing();
        List<Survey.Electrode> electrodes = new ArrayList<>();
        for (double[] p : lattice(plan.electrodes(), plan.spacing(), plan.lines(), dy, formula)) {
            electrodes.add(new Survey.Electrode(Integer.toString(electrodes.size() + 1), p[0], p[1], p[2], false));
        }
        // The formula is also followed for half the survey's length beyond each side.
        int margin = 2 * (plan.electrodes() / 2);
        boolean section = settings.has("dimension") ? plan.dimension() == 2 : plan.lines() == 1;
        List<double[]> terrain = section
                ? lattice(2 * (plan.electrodes() + margin) - 1, plan.spacing() / 2, 1, dy, formula)
                : lattice(
                        plan.electrodes() + margin,
                        plan.spacing(),
                        plan.lines() + 2 * (int) Math.min(margin, Math.ceil(margin * plan.spacing() / (2 * dy))),
                        dy,
                        formula);
        if (!terrain.stream().allMatch(Vectors::allFinite)) {
            throw settings.error("terrain", "is not finite everywhere around the survey", "Change the formula");
        }
        double first = terrain.get(0)[2];
        return new FieldElectrodes(electrodes, terrain.stream().allMatch(p -> p[2] == first) ? List.of() : terrain);
    }

    private static List<double[]> lattice(int columns, double dx, int rows, double dy, Formula height) {
        List<double[]> points = new ArrayList<>();
        for (int j = 0; j < rows; j++) {
            for (int i = 0; i < columns; i++) {
                double[] place = {(i - (columns - 1) / 2.0) * dx, (j - (rows - 1) / 2.0) * dy};
                points.add(new double[] {place[0], place[1], height.applyAsDouble(place)});
            }
        }
        return points;
    }

    /** The readings along each line and, in a grid, across the lines. */
    static List<Quadrupole> quadrupoles(ElectrodeMapping mapping, Settings settings) {
        SurveySettings.SurveyTable plan = settings.as(SurveySettings.SurveyTable.class);
        int count = mapping.index().length;
        if (count % plan.lines() != 0) {
            throw settings.error(
                    "lines",
                    "does not divide the " + count + " electrodes",
                    "List lines of equal length, one after another");
        }
        int length = count / plan.lines();
        List<int[]> lines = new ArrayList<>();
        for (int j = 0; j < plan.lines(); j++) {
            lines.add(Arrays.copyOfRange(mapping.index(), j * length, (j + 1) * length));
        }
        for (int i = 0; i < length && plan.lines() > 1; i++) {
            lines.add(IntStream.iterate(i, e -> e < count, e -> e + length)
                    .map(e -> mapping.index()[e])
                    .toArray());
        }
        double dipoles = lines.stream().mapToDouble(line -> line.length - 1).sum();
        Limit.PLANNED_READINGS.check(
                plan.layout() == SurveySettings.Layout.COMPLETE
                        ? dipoles * (dipoles - 1) / 2
                        : lines.stream()
                                .mapToDouble(line -> (double) line.length * Math.min(plan.levels(), line.length))
                                .sum(),
                settings.place("layout"),
                "Use fewer electrodes or levels, or another survey.layout");
        Stream<Quadrupole> all = plan.layout() == SurveySettings.Layout.COMPLETE
                ? complete(lines)
                : lines.stream().flatMap(line -> along(line, plan.layout(), plan.levels()));
        List<Quadrupole> readings = all.filter(q -> q.isProper() && Double.isFinite(q.flatFactor(mapping.site())))
                .toList();
        if (readings.isEmpty()) {
            throw settings.error("layout", "has no reading on lines of " + length + " electrodes", "Use four or more");
        }

        return readings;
    }

    private static Stream<Quadrupole> along(int[] line, SurveySettings.Layout layout, int levels) {
        return IntStream.rangeClosed(1, Math.min(levels, line.length)).boxed().flatMap(n -> {
            Quadrupole first = first(layout, n);
            int reach = Arrays.stream(first.abmn()).max().orElseThrow();
            return IntStream.range(0, line.length - reach).mapToObj(start -> first.map(e -> line[start + e]));
        });
    }

    /** The leftmost reading of level n, ordered so that its geometric factor is positive. */
    private static Quadrupole first(SurveySettings.Layout layout, int n) {
        return switch (layout) {
            case WENNER -> new Quadrupole(0, 3 * n, n, 2 * n);
            case SCHLUMBERGER -> new Quadrupole(0, 2 * n + 1, n, n + 1);
            case DIPOLE_DIPOLE, COMPLETE -> new Quadrupole(1, 0, n + 1, n + 2);
            case POLE_DIPOLE -> new Quadrupole(0, Survey.REMOTE, n, n + 1);
            case POLE_POLE -> new Quadrupole(0, Survey.REMOTE, n, Survey.REMOTE);
        };
    }

    private static Stream<Quadrupole> complete(List<int[]> lines) {
        List<int[]> dipoles = lines.stream()
                .flatMap(line -> IntStream.range(1, line.length).mapToObj(i -> new int[] {line[i - 1], line[i]}))
                .toList();
        return IntStream.range(0, dipoles.size())
                .boxed()
                .flatMap(i -> dipoles.subList(i + 1, dipoles.size()).stream()
                        .map(other -> new Quadrupole(dipoles.get(i)[1], dipoles.get(i)[0], other[0], other[1])));
    }
}
