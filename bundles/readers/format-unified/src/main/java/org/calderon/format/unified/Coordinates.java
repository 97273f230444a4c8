package org.calderon.format.unified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.calderon.linalg.Vectors;
import org.calderon.survey.ColumnNames;
import org.calderon.survey.Survey.Electrode;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.Words;

/** A block of positions: the electrodes, or points of the terrain. */
final class Coordinates {
    private static final String HEIGHT = "z|h";

    private final List<Words> rows;
    private final ColumnNames names;

    Coordinates(Comments comments, Words count, List<Words> rows) {
        this.rows = rows;
        int width = rows.isEmpty() ? 0 : rows.get(0).numbers();
        names = comments.header(count, rows, header -> header.has("x") && (width < 2 || header.has("y|z|h|d")))
                .orElseGet(() ->
                        ColumnNames.of(count.file(), count.line(), width > 2 ? "x y z" : width == 2 ? "x z" : "x"));
    }

    /** A column d is the depth below the height that the row gives. */
    List<Electrode> electrodes(Set<Long> buried, SurveyBuilder survey) {
        double[] x = values("x");
        double[] y = values("y");
        double[] z = values(HEIGHT);
        double[] depth = values("d");
        boolean line = Arrays.stream(x).distinct().count() == x.length;
        boolean varies = Arrays.stream(y).distinct().count() > 1;
        if (varies && !names.has(HEIGHT) && (line || Arrays.stream(y).allMatch(value -> value <= 0))) {
            survey.remark("The coordinate y is taken as the height. For positions on a map, add a column z.");
            z = y;
            y = new double[x.length];
        }
        if (!names.unread().isEmpty()) {
            survey.remark("Columns of the electrodes that are not used: " + String.join(", ", names.unread()) + ".");
        }
        List<Electrode> electrodes = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            double below = Math.abs(depth[i]);
            electrodes.add(new Electrode(
                    Integer.toString(i + 1), x[i], y[i], z[i] - below, below > 0 || buried.contains(i + 1L)));
            if (below > 0) {
                survey.terrain(x[i], y[i], z[i]);
            }
        }
        return electrodes;
    }

    /** With two coordinates, the second is the height, and the points lie along the line of the electrodes. */
    void terrain(List<Electrode> electrodes, SurveyBuilder survey) {
        boolean map = names.has("y") && names.has(HEIGHT);
        double[] x = values("x");
        double[] y = map
                ? values("y")
                : Vectors.filled(
                        x.length, electrodes.isEmpty() ? 0 : electrodes.get(0).y());
        double[] z = values(HEIGHT + "|y");
        for (int i = 0; i < x.length; i++) {
            survey.terrain(x[i], y[i], z[i]);
        }
    }

    private double[] values(String name) {
        return names.find(name, "")
                .map(field -> rows.stream().mapToDouble(field::number).toArray())
                .orElseGet(() -> new double[rows.size()]);
    }
}
