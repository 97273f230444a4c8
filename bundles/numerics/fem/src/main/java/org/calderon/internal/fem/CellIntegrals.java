package org.calderon.internal.fem;

import org.calderon.fem.LagrangeSpace;

/** The terms of a {@link BilinearForm} that are integrals over a cell. */
public final class CellIntegrals {
    private CellIntegrals() {}

    /** Sets an element matrix to ∫ ∇u·∇v. */
    public static void setGradients(LagrangeSpace space, int cell, double[] element) {
        System.arraycopy(space.elementStiffness(), cell * element.length, element, 0, element.length);
    }

    /** Adds factor · ∫ u v to an element matrix. */
    public static void addValues(LagrangeSpace space, int cell, double factor, double[] element) {
        double[] mass = space.unitMass();
        double scale = factor * space.linear().geometry().volumes()[cell];
        for (int ij = 0; ij < element.length; ij++) {
            element[ij] += scale * mass[ij];
        }
    }
}
