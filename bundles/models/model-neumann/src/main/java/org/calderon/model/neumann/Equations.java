package org.calderon.model.neumann;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calderon.fem.LagrangeSpace;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Parallel;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.SparsePattern;
import org.calderon.linalg.Vectors;

/**
 * The matrix of one mode as a sum of element matrices, each times its cell's conductivity. Where the mesh ends, the
 * potential is made to decay as that of a source at the survey's centre, so the ground acts as if it went on for ever.
 */
final class Equations {
    private final LagrangeSpace space;
    private final Mode mode;
    private final Map<Integer, double[]> farField = new HashMap<>();
    private final boolean[] atFarField;

    Equations(LagrangeSpace space, Mode mode, List<BoundaryPoint> far, double[] centre) {
        this.space = space;
        this.mode = mode;
        this.atFarField = new boolean[space.linear().mesh().cellCount()];
        int local = space.local();
        for (BoundaryPoint point : far) {
            double factor = point.weight() * Math.max(0, point.normalDerivative(centre, mode::decay));
            double[] matrix = farField.computeIfAbsent(point.cell(), cell -> new double[local * local]);
            atFarField[point.cell()] = true;
            for (int ij = 0; ij < matrix.length; ij++) {
                matrix[ij] += factor * point.shapes()[ij / local] * point.shapes()[ij % local];
            }
        }
    }

    Mode mode() {
        return mode;
    }

    /** Fills in a cell's matrix at unit conductivity. */
    void element(int cell, double[] into) {
        double[] stiffness = space.elementStiffness();
        double[] mass = space.unitMass();
        double damping = mode.wavenumber()
                * mode.wavenumber()
                * space.linear().geometry().volumes()[cell];
        for (int ij = 0; ij < into.length; ij++) {
            into[ij] = stiffness[cell * into.length + ij] + damping * mass[ij];
        }
        if (atFarField[cell]) {
            Vectors.addScaled(into, 1, Objects.requireNonNull(farField.get(cell)));
        }
    }

    SparseMatrix matrix(double[] conductivity) {
        double[] values = new double[space.pattern().entries()];
        double[] element = new double[space.local() * space.local()];
        int[] slots = space.slots();
        for (int cell = 0; cell < conductivity.length; cell++) {
            element(cell, element);
            for (int ij = 0; ij < element.length; ij++) {
                values[slots[cell * element.length + ij]] += conductivity[cell] * element[ij];
            }
        }
        return new SparseMatrix(space.pattern(), values);
    }

    /** For each cell, Σₑ leftₑᵀ·E·rightₑ over the columns e, where E is the cell's matrix. */
    double[] products(DenseMatrix left, DenseMatrix right) {
        SparsePattern pattern = space.pattern();
        double[] dots = new double[pattern.entries()];
        Parallel.forRanges(pattern.rows(), 256, (from, to) -> {
            double[] other = new double[right.columns()];
            for (int row = from; row < to; row++) {
                double[] own = left.row(row);
                for (int at = pattern.rowStart()[row]; at < pattern.rowStart()[row + 1]; at++) {
                    System.arraycopy(right.values(), pattern.columnIndex()[at] * other.length, other, 0, other.length);
                    dots[at] = Vectors.dot(own, other);
                }
            }
        });
        double[] element = new double[space.local() * space.local()];
        double[] sums = new double[atFarField.length];
        for (int cell = 0; cell < sums.length; cell++) {
            element(cell, element);
            for (int ij = 0; ij < element.length; ij++) {
                sums[cell] += element[ij] * dots[space.slots()[cell * element.length + ij]];
            }
        }
        return sums;
    }
}
