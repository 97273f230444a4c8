package org.calderon.fem;

import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Parallel;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Faces;
import org.calderon.mesh.Mesh;
import org.osgi.annotation.versioning.ConsumerType;

/** Residual error indicators for piecewise linear solutions. All are squared, one for each cell. */
public final class Residuals {
    private static final int GRAIN = 4096;

    private final P1Space space;
    private final Mesh mesh;
    private final Faces faces;
    private final int dimension;

    /** The part of a boundary condition σ ∂u/∂n + term = 0 that is not the flux. */
    @ConsumerType
    @FunctionalInterface
    public interface BoundaryTerm {
        /** The term for one of the functions, at a node of a boundary face with the given tag. Several threads may ask at once. */
        double at(int tag, int node, int function);
    }

    public Residuals(P1Space space) {
        this.space = space;
        this.mesh = space.mesh();
        this.faces = Faces.of(mesh);
        this.dimension = mesh.dimension();
    }

    /**
     * h² ‖∇·(σ∇u)‖² on the cell, plus h ‖[σ ∂u/∂n]‖² on each of its faces, summed over the functions u.
     *
     * @param functions has a column for each function, and the nodes as its first rows
     * @param sigma the values at the corners of each cell in turn, so that it may jump between cells
     */
    public double[] ofDiffusion(DenseMatrix functions, double[] sigma, BoundaryTerm boundary) {
        double[] squares = new double[mesh.cellCount()];
        double[] means = new double[faces.count()];
        // There are more faces than cells, so one loop serves both.
        Parallel.forRanges(means.length, GRAIN, (from, to) -> {
            DiffusionResiduals part = new DiffusionResiduals(space, faces, functions, sigma, boundary);
            for (int cell = from; cell < Math.min(to, squares.length); cell++) {
                squares[cell] = part.ofCell(cell);
            }
            for (int face = from; face < to; face++) {
                means[face] = part.ofFace(face);
            }
        });
        for (int face = 0; face < means.length; face++) {
            add(squares, face, 1, means[face]);
        }
        return squares;
    }

    /**
     * h⁴ ‖g‖² on the cell, plus h³ ‖[a ∂u/∂n]‖² on each of its faces: the residual of −∇·(a∇u) + g = 0 in a weaker norm.
     *
     * @param a constant on each cell
     * @param g nodal values
     */
    public double[] ofOptimality(double[] u, double[] a, double[] g) {
        double[] volumes = space.geometry().volumes();
        double[] means = space.cellMean().times(Vectors.product(g, g));
        double[] squares =
                Vectors.of(volumes.length, cell -> Math.pow(volumes[cell], 1 + 4.0 / dimension) * means[cell]);
        double[] slopes = space.gradient().times(u);
        double[] normal = new double[dimension];
        for (int face = 0; face < faces.count(); face++) {
            outwardNormal(space, faces, face, normal);
            int left = faces.left(face);
            int right = faces.right(face);
            double jump = 0;
            for (int axis = 0; axis < dimension; axis++) {
                jump += normal[axis]
                        * (a[left] * slopes[left * dimension + axis]
                                - (right < 0 ? 0 : a[right] * slopes[right * dimension + axis]));
            }
            add(squares, face, 3, jump * jump);
        }
        return squares;
    }

    /** Adds h or h³ times the integral of a function with this mean to the cells on both sides of a face. */
    private void add(double[] squares, int face, int power, double mean) {
        double measure = faces.measure(face);
        double h = dimension == 2 ? measure : Math.sqrt(measure);
        double term = (power == 1 ? h : h * h * h) * measure * mean;
        squares[faces.left(face)] += term;
        if (faces.right(face) >= 0) {
            squares[faces.right(face)] += term;
        }
    }

    /** The normal out of a face's left cell, against which the hat function of the opposite corner rises. */
    static void outwardNormal(P1Space space, Faces faces, int face, double[] into) {
        int cell = faces.left(face);
        int corner = 0;
        while (faces.faceOf(cell, corner) != face) {
            corner++;
        }
        System.arraycopy(
                space.geometry().gradients(), (cell * (into.length + 1) + corner) * into.length, into, 0, into.length);
        double scale = -1 / Vectors.norm(into);
        for (int axis = 0; axis < into.length; axis++) {
            into[axis] *= scale;
        }
    }
}
