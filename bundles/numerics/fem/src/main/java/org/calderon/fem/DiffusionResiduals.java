package org.calderon.fem;

import java.util.Arrays;
import org.calderon.fem.Residuals.BoundaryTerm;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Faces;

/** One thread's share of {@link Residuals#ofDiffusion}. */
final class DiffusionResiduals {
    private final P1Space space;
    private final Faces faces;
    private final int[] cells;
    private final double[] gradients;
    private final int dimension;
    private final int corners;
    private final double[] functions;
    private final int count;
    private final double[] sigma;
    private final BoundaryTerm boundary;
    private final double[] direction;
    private final double[] weights = new double[4];
    private final double[] near;
    private final double[] far;
    private final double[] sums;

    DiffusionResiduals(P1Space space, Faces faces, DenseMatrix functions, double[] sigma, BoundaryTerm boundary) {
        this.space = space;
        this.faces = faces;
        this.cells = space.mesh().cells();
        this.gradients = space.geometry().gradients();
        this.dimension = space.mesh().dimension();
        this.corners = dimension + 1;
        this.functions = functions.values();
        this.count = functions.columns();
        this.sigma = sigma;
        this.boundary = boundary;
        this.direction = new double[dimension];
        this.near = new double[count];
        this.far = new double[count];
        this.sums = new double[count];
    }

    /** h² ‖∇σ·∇u‖². */
    double ofCell(int cell) {
        for (int axis = 0; axis < dimension; axis++) {
            double rise = 0;
            for (int corner = cell * corners; corner < (cell + 1) * corners; corner++) {
                rise += sigma[corner] * gradients[corner * dimension + axis];
            }
            direction[axis] = rise;
        }
        along(cell, near);
        double volume = space.geometry().volumes()[cell];
        return volume * (dimension == 2 ? volume : Math.cbrt(volume * volume)) * Vectors.dot(near, near);
    }

    /** The mean square of the flux's jump over a face. */
    double ofFace(int face) {
        int left = faces.left(face);
        int right = faces.right(face);
        Residuals.outwardNormal(space, faces, face, direction);
        along(left, near);
        if (right >= 0) {
            along(right, far);
        }
        Arrays.fill(sums, 0);
        double squares = 0;
        for (int corner = 0; corner < dimension; corner++) {
            int node = faces.node(face, corner);
            for (int k = 0; right < 0 && k < count; k++) {
                far[k] = boundary.at(faces.tag(face), node, k);
            }
            squares += addJumps(sigma[cornerOf(left, node)], right < 0 ? 1 : -sigma[cornerOf(right, node)]);
        }
        // The mean square of a linear function with corner values jᵢ is (Σjᵢ² + (Σjᵢ)²) / (d(d + 1)).
        return (squares + Vectors.dot(sums, sums)) / (dimension * corners);
    }

    private double addJumps(double nearFactor, double farFactor) {
        double squares = 0;
        for (int k = 0; k < count; k++) {
            double jump = nearFactor * near[k] + farFactor * far[k];
            squares += jump * jump;
            sums[k] += jump;
        }
        return squares;
    }

    /** Every function's derivative along {@code direction} on a cell. In 2D the last term has no weight. */
    private void along(int cell, double[] into) {
        int first = cell * corners;
        for (int corner = 1; corner < corners; corner++) {
            double weight = 0;
            for (int axis = 0; axis < dimension; axis++) {
                weight += direction[axis] * gradients[(first + corner) * dimension + axis];
            }
            weights[corner] = weight;
        }
        GradientProducts.combine(
                functions,
                cells[first] * count,
                cells[first + 1] * count,
                weights[1],
                cells[first + 2] * count,
                weights[2],
                cells[first + dimension] * count,
                weights[3],
                into);
    }

    private int cornerOf(int cell, int node) {
        int corner = cell * corners;
        while (cells[corner] != node) {
            corner++;
        }
        return corner;
    }
}
