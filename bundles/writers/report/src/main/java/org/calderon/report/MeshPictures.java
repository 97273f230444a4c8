package org.calderon.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.calderon.api.result.Level;
import org.calderon.api.result.Result;
import org.calderon.mesh.Box;
import org.calderon.mesh.Mesh;
import org.calderon.plot.MeshSketch;

/** Shows the mesh of each level. Levels in a row that share a mesh share a picture. */
final class MeshPictures {
    /** The pictures together have about as many pixels as a square of this side. */
    private static final int BUDGET = 1300;

    private static final int LARGEST = 560;

    private MeshPictures() {}

    /** A solid is cut by the upright plane through a point. Of the ground only the part that is seen is shown. */
    static void show(Html html, Result result, Box window, Supplier<double[]> point) {
        List<Level> levels = result.levels();
        int[] firsts = IntStream.range(0, levels.size())
                .filter(k ->
                        k == 0 || !same(levels.get(k).mesh(), levels.get(k - 1).mesh()))
                .toArray();
        boolean solid = result.mesh().dimension() == 3;
        int up = solid ? 2 : 1;
        Box frame = new Box(
                new double[] {window.min()[0], window.min()[up]}, new double[] {window.max()[0], window.max()[up]});
        double aspect = Math.max(1, frame.extent(0) / frame.extent(1));
        boolean wide = aspect > 1.8;
        int size =
                (int) Math.min(wide ? 2 * LARGEST : LARGEST, BUDGET * Math.sqrt(aspect / Math.max(1, firsts.length)));
        double cut = solid ? point.get()[1] : 0;
        html.add("<div class='meshes ?'>", wide ? "wide" : firsts.length <= 3 ? "few" : "");
        for (int k = 0; k < firsts.length; k++) {
            Mesh mesh = levels.get(firsts[k]).mesh();
            int last = (k + 1 < firsts.length ? firsts[k + 1] : levels.size()) - 1;
            String name = last == firsts[k] ? "Level " + last : "Levels " + firsts[k] + " to " + last;
            Optional<ViewPlane> view = solid
                    ? ViewPlane.slice(mesh, result.scene(), window, 1, cut)
                    : Optional.of(ViewPlane.whole(mesh, result.scene()));
            view.ifPresent(plane -> html.add("<figure><img alt='?: the mesh' src='", name)
                    .png(MeshSketch.png(plane.mesh(), frame, size))
                    .add(
                            "'><figcaption>?: ? nodes?</figcaption></figure>\n",
                            name,
                            mesh.nodeCount(),
                            solid ? ", cut at " + plane.place() : ""));
        }
        html.add("</div>\n");
    }

    private static boolean same(Mesh one, Mesh other) {
        return Arrays.equals(one.cells(), other.cells()) && Arrays.equals(one.coordinates(), other.coordinates());
    }
}
