package org.calderon.mesh;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A closed curve in the plane that does not cross itself, measured counter-clockwise by arc length. Arc lengths wrap
 * round, so any finite one names a point. The factories throw {@link IllegalArgumentException} for a shape with no inside.
 */
@ProviderType
public sealed interface Outline permits Circle, Polygon {
    /** A circle about the origin, with arc 0 on the positive x axis. */
    static Outline disc(double radius) {
        return new Circle(radius);
    }

    /** A rectangle with arc 0 at its lower left corner. */
    static Outline rectangle(double xMin, double yMin, double xMax, double yMax) {
        if (!(xMin < xMax && yMin < yMax)) {
            throw new IllegalArgumentException("a rectangle needs xMin < xMax and yMin < yMax");
        }
        return polygon(new double[] {xMin, yMin, xMax, yMin, xMax, yMax, xMin, yMax});
    }

    /**
     * A polygon with arc 0 at its first vertex.
     *
     * @param xy x and y of each vertex, in either direction; the first may be repeated at the end
     */
    static Outline polygon(double[] xy) {
        return new Polygon(xy);
    }

    double length();

    double[] pointAt(double arc);

    /** The arc length, from 0 to the outline's length, of the outline's nearest point. */
    double arcNearest(double[] point);

    /**
     * The arc length where a ray from the centroid meets the outline, for the last time if it does so more than once.
     *
     * @param radians the ray's angle, counter-clockwise from the positive x axis
     * @throws IllegalArgumentException if the centroid is outside and the ray misses
     */
    double arcAtAngle(double radians);

    /** The arc lengths of the vertices, in rising order; none for a disc. */
    double[] corners();

    /** What keeps refined meshes on this curve. */
    Boundary boundary();
}
