package org.calderon.regularizer.multiwell;

import org.calderon.api.inverse.FieldSpace;
import org.calderon.fem.P1Space;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Faces;
import org.calderon.mesh.Mesh;

/**
 * What the penalty needs of a mesh. All measures include the weights of the field's space.
 *
 * @param surface the measure of the body's surface that belongs to each node
 * @param size the side of a square or cube of the body's volume
 */
record WeightedMeasures(
        P1Space space, double[] prior, double[] masses, double[] cellWeights, double[] surface, double size) {

    static WeightedMeasures of(FieldSpace field) {
        Mesh mesh = field.mesh();
        P1Space space = P1Space.on(mesh);
        Faces faces = Faces.of(mesh);
        double[] surface = new double[mesh.nodeCount()];
        for (int face = 0; face < faces.count(); face++) {
            for (int corner = 0; faces.right(face) < 0 && corner < mesh.dimension(); corner++) {
                surface[faces.node(face, corner)] += faces.measure(face) / mesh.dimension();
            }
        }
        return new WeightedMeasures(
                space,
                field.prior(),
                Vectors.product(field.weights(), space.lumpedMass()),
                space.cellMean().times(field.weights()),
                Vectors.product(field.weights(), surface),
                Math.pow(space.geometry().totalVolume(), 1.0 / mesh.dimension()));
    }
}
