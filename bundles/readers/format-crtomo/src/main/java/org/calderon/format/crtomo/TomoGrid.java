package org.calderon.format.crtomo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.calderon.internal.survey.NumberedElectrodes.Address;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey.Electrode;
import org.calderon.survey.SurveyBuilder;
import org.calderon.survey.WordLines;
import org.calderon.survey.Words;
import org.calderon.text.TextFile;

/** What a grid of CRTomo tells of the site: where the electrodes are, and where the surface is. Nodes count from 0 here. */
final class TomoGrid {
    // The kinds of edges: where the grid ends and the ground goes on, and where no current crosses.
    private static final int OPEN_EDGE = 11;
    private static final int SURFACE_EDGE = 12;

    private final List<double[]> nodes = new ArrayList<>();
    private final Set<Integer> surface = new TreeSet<>();
    private final int[] electrodeNodes;
    private boolean open;

    TomoGrid(TextFile elements, TextFile electrodes) {
        WordLines lines = new WordLines(elements, 0);
        Words sizes = lines.next("the number of nodes");
        List<Words> kinds = IntStream.range(0, sizes.integer(1, "the number of kinds of elements", 1, 20))
                .mapToObj(kind -> lines.next("a kind of element"))
                .toList();
        // The rows have been sorted for a narrow band, and each starts with the row that holds its own node.
        List<Words> rows = lines.block(sizes, "nodes");
        for (Words row : rows) {
            Words own = rows.get(row.integer(0, "the row of a node", 1, rows.size()) - 1);
            nodes.add(new double[] {own.number(1, "x"), own.number(2, "z")});
        }
        for (Words kind : kinds) {
            int code = kind.integer(0, "the kind of element", 1, 99);
            open |= code == OPEN_EDGE;
            for (int left = kind.integer(1, "the number of elements", 0, Integer.MAX_VALUE); left > 0; left--) {
                Words element = lines.next("an element");
                if (code == SURFACE_EDGE) {
                    surface.addAll(List.of(node(element, 0), node(element, 1)));
                }
            }
        }
        WordLines listed = new WordLines(electrodes, 0);
        electrodeNodes = listed.block(listed.next("the number of electrodes"), "electrodes").stream()
                .mapToInt(row -> node(row, 0))
                .toArray();
    }

    int electrodes() {
        return electrodeNodes.length;
    }

    Electrode electrode(Address address) {
        int node = electrodeNodes[address.number() - 1];
        return address.at(nodes.get(node)[0], 0, nodes.get(node)[1], open && !surface.contains(node));
    }

    /** A closed grid has no terrain. Of an open one, the bends of the surface and its ends are enough. */
    void addTerrain(SurveyBuilder survey) {
        List<double[]> points = surface.stream()
                .filter(node -> open)
                .map(nodes::get)
                .sorted(Comparator.comparingDouble(point -> point[0]))
                .toList();
        for (int k = 0; k < points.size(); k++) {
            double[] point = points.get(k);
            double[] in = Vectors.minus(point, points.get(Math.max(k - 1, 0)));
            double[] out = Vectors.minus(points.get(Math.min(k + 1, points.size() - 1)), point);
            if (!(Math.abs(in[0] * out[1] - in[1] * out[0]) < 1e-3 * Vectors.norm(in) * Vectors.norm(out))) {
                survey.terrain(point[0], 0, point[1]);
            }
        }
    }

    private int node(Words row, int index) {
        return row.integer(index, "the number of a node", 1, nodes.size()) - 1;
    }
}
