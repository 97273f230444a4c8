package org.calderon.model.neumann;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.calderon.fem.LagrangeSpace;
import org.calderon.fem.SimplexRule;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Faces;
import org.calderon.mesh.Mesh;

/**
 * A quadrature point on a tagged facet.
 *
 * @param weight its share of the facet's measure
 * @param shapes the values there of the shape functions of the facet's cell
 */
record BoundaryPoint(int tag, int cell, double[] position, double[] normal, double weight, double[] shapes) {

    /** The points on the facets whose tags are wanted. */
    static List<BoundaryPoint> on(LagrangeSpace space, Faces faces, IntPredicate wanted) {
        Mesh mesh = space.linear().mesh();
        SimplexRule rule = SimplexRule.of(mesh.dimension() - 1);
        List<BoundaryPoint> points = new ArrayList<>();
        for (int face = 0; face < faces.count(); face++) {
            if (faces.right(face) < 0 && wanted.test(faces.tag(face))) {
                double[] normal = faces.normal(face);
                int cell = faces.left(face);
                for (int q = 0; q < rule.weights().length; q++) {
                    double[] position = new double[mesh.dimension()];
                    for (int corner = 0; corner < mesh.dimension(); corner++) {
                        Vectors.addScaled(position, rule.points()[q][corner], mesh.point(faces.node(face, corner)));
                    }
                    points.add(new BoundaryPoint(
                            faces.tag(face),
                            cell,
                            position,
                            normal,
                            rule.weights()[q] * faces.measure(face),
                            space.shapes(space.barycentric(cell, position))));
                }
            }
        }
        return points;
    }

    /** The normal derivative of a function of the distance from a centre, given the function's own derivative. */
    double normalDerivative(double[] centre, DoubleUnaryOperator slope) {
        double square = 0;
        double outward = 0;
        for (int axis = 0; axis < centre.length; axis++) {
            square += (position[axis] - centre[axis]) * (position[axis] - centre[axis]);
            outward += (position[axis] - centre[axis]) * normal[axis];
        }
        double distance = Math.sqrt(square);
        return slope.applyAsDouble(distance) * outward / distance;
    }
}
