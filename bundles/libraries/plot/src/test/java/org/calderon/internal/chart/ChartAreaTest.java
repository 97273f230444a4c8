package org.calderon.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.calderon.linalg.Vectors;
import org.calderon.plot.Scale;
import org.junit.jupiter.api.Test;

class ChartAreaTest {
    private final Axis axis = new Axis("", new Scale(0, 8, false), false);
    private final ChartArea area = new ChartArea(new Rectangle2D.Double(10, 20, 80, 40), axis, axis);

    private static List<String> steps(Path2D path) {
        List<String> steps = new ArrayList<>();
        double[] point = new double[6];
        for (PathIterator at = path.getPathIterator(null); !at.isDone(); at.next()) {
            String verb = at.currentSegment(point) == PathIterator.SEG_MOVETO ? "move " : "line ";
            steps.add(verb + Math.round(point[0]) + " " + Math.round(point[1]));
        }
        return steps;
    }

    @Test
    void aLineBreaksAtWhatCannotBeShown() {
        Path2D line = area.line(new double[] {0, 1, 2, 4, 5, 6, 8}, new double[] {0, 8, Double.NaN, 4, 2, 9, 2}, 100);
        assertThat(steps(line)).containsExactly("move 10 60", "line 20 20", "move 50 40", "line 60 50", "move 90 50");
    }

    @Test
    void aLongLineIsThinnedButKeepsItsSpikes() {
        double[] ys = Vectors.of(8000, i -> i == 3000 ? 8 : i == 7000 ? 0 : 4);
        assertThat(steps(area.line(Vectors.of(8000, i -> i / 1000.0), ys, 2)))
                .containsExactly("move 10 40", "line 40 20", "line 50 40", "line 80 60");
    }

    @Test
    void crowdedPointsShareADot() {
        assertThat(area.dots(new double[] {1, 1.01, 5, 9}, new double[] {1, 1, 5, 5}))
                .extracting(dot -> dot.getX() + " " + dot.getY())
                .containsExactly("20.0 55.0", "60.0 35.0");
    }
}
