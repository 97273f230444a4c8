package org.calderon.report;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.calderon.api.result.FieldResult;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Bisection;
import org.calderon.mesh.Boundary;
import org.calderon.mesh.Box;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.Refinement;
import org.calderon.plot.FieldPanel;

/**
 * A known field on a mesh that is refined along its edges, so that they are as sharp as the picture allows.
 *
 * @param view the refined plane
 * @param values the truth at its nodes
 */
record TruthPanel(ViewPlane view, double[] values) {
    private static final int MAX_ROUNDS = 8;
    private static final int PIXELS = 700;

    static TruthPanel of(ViewPlane view, Mesh body, FieldResult.Truth truth) {
        List<double[]> coordinates = IntStream.range(0, body.dimension())
                .mapToObj(axis ->
                        view.restriction().apply(Vectors.of(body.nodeCount(), node -> body.coordinate(node, axis))))
                .toList();
        double[] values = sample(truth, coordinates, new double[0]);
        double jump = 0.15 * (Vectors.max(values) - Vectors.min(values));
        // A conductor's edge is a small step beside a resistor's, but as large a factor.
        double factor =
                Vectors.min(values) > 0 ? Math.pow(Vectors.max(values) / Vectors.min(values), 0.15) : Double.NaN;
        double pixel = Box.of(view.mesh()).diameter() / PIXELS;
        Bisection bisection = Bisection.of(view.mesh(), Boundary.STRAIGHT);
        UnaryOperator<double[]> restriction = view.restriction();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            int[] steep = steepCells(bisection.mesh(), values, jump, factor, pixel);
            if (steep.length == 0) {
                break;
            }
            Refinement refinement = bisection.refine(steep, 2);
            bisection = refinement.fine();
            UnaryOperator<double[]> coarse = restriction;
            restriction = field -> refinement.prolongation().times(coarse.apply(field));
            coordinates =
                    coordinates.stream().map(refinement.prolongation()::times).toList();
            values = sample(truth, coordinates, values);
        }
        return new TruthPanel(
                new ViewPlane(view.place(), bisection.mesh(), restriction, view.scene(), view.across(), view.up()),
                values);
    }

    FieldPanel panel(String heading) {
        return view.panelOfOwn(heading, values, false);
    }

    /** A field at the nodes of the body, less the truth. */
    FieldPanel difference(double[] recovered) {
        return view.panelOfOwn(
                "Recovered less true", Vectors.minus(view.restriction().apply(recovered), values), false);
    }

    /** Refinement keeps the numbers of the old nodes, whose values are known. */
    private static double[] sample(FieldResult.Truth truth, List<double[]> coordinates, double[] known) {
        return Vectors.of(
                coordinates.get(0).length,
                node -> node < known.length
                        ? known[node]
                        : truth.exact()
                                .applyAsDouble(Vectors.of(
                                        coordinates.size(), axis -> coordinates.get(axis)[node])));
    }

    private static int[] steepCells(Mesh mesh, double[] values, double jump, double factor, double pixel) {
        CellGeometry geometry = CellGeometry.of(mesh);
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> {
                    double[] corners = Vectors.of(3, corner -> values[mesh.cellNode(cell, corner)]);
                    double low = Vectors.min(corners);
                    double high = Vectors.max(corners);
                    return (high - low > jump || high > factor * low) && geometry.diameter(cell) > pixel;
                })
                .toArray();
    }
}
