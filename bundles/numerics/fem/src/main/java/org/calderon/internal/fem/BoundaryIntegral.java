package org.calderon.internal.fem;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.calderon.linalg.Vectors;

/** The term ∫ β u v of a {@link BilinearForm} over a part of the boundary, summed from its quadrature points. */
public final class BoundaryIntegral {
    private final Map<Integer, double[]> elements = new HashMap<>();

    /** The keys of {@link #elements}. Most cells are not among them, and this tells so without boxing. */
    private final BitSet cells = new BitSet();

    /**
     * Adds a quadrature point on a facet of a cell.
     *
     * @param factor β times the point's weight
     * @param shapes the values of the cell's shape functions at the point
     */
    public void addPoint(int cell, double factor, double[] shapes) {
        int local = shapes.length;
        double[] element = elements.computeIfAbsent(cell, absent -> new double[local * local]);
        cells.set(cell);
        for (int ij = 0; ij < element.length; ij++) {
            element[ij] += factor * shapes[ij / local] * shapes[ij % local];
        }
    }

    /** Adds the cell's share, if it has one, to its element matrix. */
    public void addTo(int cell, double[] element) {
        if (cells.get(cell)) {
            Vectors.addScaled(element, 1, Objects.requireNonNull(elements.get(cell)));
        }
    }
}
