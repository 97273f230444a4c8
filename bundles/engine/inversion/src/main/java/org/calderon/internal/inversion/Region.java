package org.calderon.internal.inversion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.calderon.api.InputException;
import org.calderon.api.Settings;
import org.calderon.formula.Formula;
import org.calderon.internal.study.Tables;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.Submesh;

/** Where the fields are unknown: on the cells whose centroids satisfy a formula, or everywhere. */
public record Region(Optional<Formula> formula, String place) {
    public static final Region EVERYWHERE = new Region(Optional.empty(), "");

    /** Reads the table {@code [unknown]}. */
    static Region of(Settings settings, List<String> axes) {
        if (!settings.has("region")) {
            return EVERYWHERE;
        }
        String place = settings.place("region");
        return new Region(
                Optional.of(Formula.parse(settings.as(Tables.Unknown.class).region(), axes, place)), place);
    }

    Submesh on(Mesh mesh) {
        if (formula.isEmpty()) {
            return Submesh.of(mesh, cell -> true);
        }
        double[] centroids = CellGeometry.of(mesh).centroids();
        int dimension = mesh.dimension();
        Submesh inside = Submesh.of(
                mesh,
                cell -> formula.get()
                                .applyAsDouble(Arrays.copyOfRange(centroids, cell * dimension, (cell + 1) * dimension))
                        > 0);
        if (inside.cells().length == 0) {
            throw new InputException(
                    place,
                    "unknown.region holds no cell of the mesh",
                    "Give a formula that is positive inside the region, or a finer mesh");
        }
        return inside;
    }
}
