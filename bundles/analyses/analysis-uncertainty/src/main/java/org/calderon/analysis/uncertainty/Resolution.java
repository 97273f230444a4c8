package org.calderon.analysis.uncertainty;

import java.util.Arrays;
import org.calderon.fem.P1Space;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Box;
import org.calderon.mesh.Mesh;

/** Turns the diagonal of the resolution matrix, which depends on the mesh, into a length, which does not. */
final class Resolution {
    /** The diagonal is ragged on an irregular mesh, so it is averaged over this many rings of neighbours. */
    private static final int PASSES = 4;

    private final P1Space space;
    private final double[] volumes;

    Resolution(Mesh mesh, double[] volumes) {
        this.space = P1Space.on(mesh);
        this.volumes = volumes;
    }

    /** The side of the square or cube that holds one resolved parameter. It is at most the body's diameter. */
    double[] lengths(double[] diagonal) {
        double[] density = Vectors.of(diagonal.length, node -> volumes[node] > 0 ? diagonal[node] / volumes[node] : 0);
        for (int pass = 0; pass < PASSES; pass++) {
            double[] integrals = space.mass().times(density);
            density = Vectors.of(integrals.length, node -> integrals[node] / space.lumpedMass()[node]);
        }
        double diameter = Box.of(space.mesh()).diameter();
        return Arrays.stream(density)
                .map(value -> value > 0
                        ? Math.min(diameter, Math.pow(value, -1.0 / space.mesh().dimension()))
                        : diameter)
                .toArray();
    }
}
