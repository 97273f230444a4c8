package org.calderon.mesh;

import org.osgi.annotation.versioning.ConsumerType;

/** The true surface of a body, which a mesh's flat faces only approximate. */
@ConsumerType
@FunctionalInterface
public interface Boundary {
    /** For a body that its mesh fills exactly: no node moves. */
    Boundary STRAIGHT = point -> {};

    /** Moves a new boundary node, in place, onto the true surface. */
    void project(double[] point);
}
