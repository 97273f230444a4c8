package org.calderon.model.cem;

import org.calderon.mesh.Outline;

/** A generic cross-section of an adult's chest, with the breastbone at the top. It is drawn, not measured. */
final class ChestOutline {
    private static final int VERTICES = 64;
    private static final double DEPTH = 0.7;
    private static final double SQUARENESS = 2.5;

    private ChestOutline() {}

    /** A superellipse that is broader at the back, with a groove along the spine. */
    static Outline outline(double halfWidth) {
        double[] xy = new double[2 * VERTICES];
        for (int k = 0; k < VERTICES; k++) {
            double cos = Math.cos(2 * Math.PI * k / VERTICES);
            double sin = Math.sin(2 * Math.PI * k / VERTICES);
            double radius = Math.pow(
                    Math.pow(Math.abs(cos), SQUARENESS) + Math.pow(Math.abs(sin) / DEPTH, SQUARENESS), -1 / SQUARENESS);
            double groove = sin < 0 ? 0.07 * Math.exp(-16 * cos * cos) : 0;
            xy[2 * k] = halfWidth * radius * cos * (1 - 0.06 * sin);
            xy[2 * k + 1] = halfWidth * radius * sin * (1 - groove);
        }
        return Outline.polygon(xy);
    }
}
