package org.calderon.internal.survey;

import org.calderon.survey.Terrain;

/**
 * The surface of a tree, a column or a tank, on which all electrodes lie. It stands where a site has its terrain, but has no
 * heights.
 *
 * @param wall seen from above
 * @param ends the bottom and the top; none if the electrodes lie in one plane
 */
public record ClosedBody(Ring wall, double[] ends) implements Terrain {
    @Override
    public double heightAt(double x, double y) {
        return Double.NaN;
    }

    @Override
    public double[] bends() {
        return new double[0];
    }

    @Override
    public boolean isFlat() {
        return false;
    }
}
