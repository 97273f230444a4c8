package org.calderon.mesh;

/**
 * A tagged stretch of an {@link Outline}, such as an electrode.
 *
 * @param start its first arc length, which may be negative or beyond the outline's length
 * @param length how far it runs counter-clockwise, wrapping round if need be
 * @param tag a positive number for its facets; several arcs may share one
 */
public record Arc(double start, double length, int tag) {
    public Arc {
        if (!Double.isFinite(start) || !Double.isFinite(length) || length <= 0 || tag <= 0) {
            throw new IllegalArgumentException("an arc needs a finite start, a positive length and a positive tag, not "
                    + start + ", " + length + " and " + tag);
        }
    }
}
