package org.calderon.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.calderon.api.Messages;
import org.calderon.api.Settings;
import org.calderon.internal.survey.ClosedBody;
import org.calderon.internal.survey.FieldSettings;
import org.calderon.internal.survey.Ring;
import org.calderon.linalg.Vectors;
import org.calderon.text.Numbers;

/** Electrodes round a closed body: one ring in any plane, or several on an upright wall, perhaps with more on its ends. */
final class ClosedSite {
    /** Places seen from above are one if they are within this share of the survey's size. */
    private static final double SAME = 2e-3;

    private final FieldElectrodes field;
    private final List<double[]> places = new ArrayList<>();
    private final List<double[]> electrodes = new ArrayList<>();
    private final boolean planar;
    private final double lowest;
    private final double highest;
    private final Ring wall;

    /** All electrodes must have positions. */
    ClosedSite(FieldElectrodes field) {
        this.field = field;
        List<double[]> points = field.points();
        double same = SAME * FieldElectrodes.extent(points);
        IntPredicate level = axis -> points.stream().allMatch(p -> Math.abs(p[axis] - points.get(0)[axis]) <= same);
        this.planar = level.test(1) || level.test(2);
        int second = level.test(1) ? 2 : 1;
        for (double[] point : points) {
            double[] own = {point[0], point[second]};
            double[] place = places.stream()
                    .filter(other -> Vectors.norm(Vectors.minus(own, other)) <= same)
                    .findFirst()
                    .orElse(own);
            if (places.stream().noneMatch(other -> Arrays.equals(other, place))) {
                places.add(place);
            }
            electrodes.add(planar ? place : new double[] {place[0], place[1], point[2]});
        }
        this.lowest = points.stream().mapToDouble(p -> p[2]).min().orElseThrow();
        this.highest = points.stream().mapToDouble(p -> p[2]).max().orElseThrow();
        Ring all = Ring.through(places);
        Ring between = Ring.through(places.stream()
                .filter(place ->
                        electrodes.stream().anyMatch(e -> !planar && isAt(e, place) && e[2] > lowest && e[2] < highest))
                .toList());
        this.wall = !all.isClosed() && between.isClosed() ? between : all;
    }

    Ring wall() {
        return wall;
    }

    boolean isPlanar() {
        return planar;
    }

    ElectrodeMapping mapping(Settings settings, Messages messages) {
        if (wall.points().size() < 4) {
            throw settings.error(
                    "body",
                    "is closed, but the electrodes do not go round anything",
                    "Remove it, or check the positions");
        }
        messages.note(
                "A closed body " + MessageNumbers.rounded(wall.diameter(), 3) + " m across with " + electrodes.size()
                        + " electrodes, its outline drawn through them; survey.body = \"ground\" lays them on the ground");
        Site site = new Site(electrodes, new ClosedBody(wall, planar ? new double[0] : ends(settings, messages)));
        return new ElectrodeMapping(
                field, site, IntStream.range(0, electrodes.size()).toArray());
    }

    /** An end that bears electrodes is where they are. */
    private double[] ends(Settings settings, Messages messages) {
        DoublePredicate bears = z -> electrodes.stream()
                .anyMatch(e -> e[2] == z && wall.points().stream().noneMatch(place -> isAt(e, place)));
        double[] ends = {
            lowest - (bears.test(lowest) ? 0 : wall.diameter()), highest + (bears.test(highest) ? 0 : wall.diameter())
        };
        if (settings.has("ends")) {
            double[] given = FieldSettings.range(settings, "ends", FieldSettings.SurveyTable::ends);
            if (given[0] > lowest
                    || given[1] < highest
                    || (ends[0] == lowest && given[0] != lowest)
                    || (ends[1] == highest && given[1] != highest)) {
                throw settings.error(
                        "ends",
                        "leaves electrodes outside the body or within it",
                        "Give heights beyond " + Numbers.format(lowest) + " and " + Numbers.format(highest)
                                + ", or just those where an end has electrodes");
            }
            return given;
        }
        if (ends[0] < lowest || ends[1] > highest) {
            messages.warn("The file does not say where the body ends, so it is taken to reach from "
                    + MessageNumbers.rounded(ends[0], 3) + " to " + MessageNumbers.rounded(ends[1], 3)
                    + " m. If it is shorter, set survey.ends");
        }
        return ends;
    }

    private static boolean isAt(double[] electrode, double[] place) {
        return electrode[0] == place[0] && electrode[1] == place[1];
    }
}
