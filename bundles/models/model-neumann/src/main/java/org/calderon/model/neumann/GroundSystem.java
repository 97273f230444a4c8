package org.calderon.model.neumann;

import java.util.List;
import org.calderon.fem.LagrangeSpace;
import org.calderon.fem.P1Space;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SymbolicCholesky;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Box;
import org.calderon.mesh.Faces;
import org.calderon.mesh.Mesh;

/** Everything about a survey on one mesh that does not depend on the conductivity. */
record GroundSystem(
        Spread spread,
        LagrangeSpace space,
        Electrodes electrodes,
        List<Equations> equations,
        List<DenseMatrix> loads,
        SymbolicCholesky analysis) {

    /** The dimension is 2, 2.5 or 3. */
    static GroundSystem on(Mesh mesh, Spread spread, double dimension, int order, double stakeLength) {
        LagrangeSpace space = new LagrangeSpace(P1Space.on(mesh), order);
        Faces faces = Faces.of(mesh);
        double[] centre = Vectors.of(mesh.dimension(), spread.box()::center);
        centre[centre.length - 1] = spread.site().surface().heightAt(centre[0], centre.length == 3 ? centre[1] : 0);
        List<BoundaryPoint> far = BoundaryPoint.on(space, faces, tag -> tag == GroundMesher.FAR);
        List<Equations> equations = modes(mesh, spread, dimension).stream()
                .map(mode -> new Equations(space, mode, far, centre))
                .toList();
        Electrodes electrodes = new Electrodes(space, faces, spread, stakeLength);
        return new GroundSystem(
                spread,
                space,
                electrodes,
                equations,
                equations.stream().map(electrodes::loads).toList(),
                SymbolicCholesky.analyze(space.pattern()));
    }

    Mesh mesh() {
        return space.linear().mesh();
    }

    static List<Mode> modes(Mesh mesh, Spread spread, double dimension) {
        if (dimension == 3) {
            return List.of(new Mode.Point());
        }
        if (dimension == 2) {
            return List.of(new Mode.Line(1.5 * Box.of(mesh).diameter()));
        }
        // Layers reflect a source to greater distances than the survey has. Dipoles hardly see those images; poles do.
        double longest = spread.distances().max().orElse(spread.length()) + 2 * spread.deepest();
        return Mode.Harmonic.spanning(
                Math.max(0.2 * spread.spacing(), spread.distances().min().orElse(0)),
                spread.hasRemote() ? 4 * longest : longest);
    }
}
