package org.calderon.internal.objects;

import org.calderon.mesh.Mesh;

/** Where an object ends. */
public enum ObjectEdge {
    /** At about half of its peak's contrast, which is right for an edge that is merely blurred. */
    HALF_MAXIMUM,

    /** Where it has the area that a body of high contrast needs for its effect. In 3D, the half maximum serves. */
    STRENGTH;

    /** The help of the setting {@code output.outline}, which several services declare. */
    public static final String HELP =
            "Whether an object ends at half its contrast or, in 2D, at the size that a solid body needs for its effect on the readings";

    boolean isByStrength(Mesh mesh) {
        return this == STRENGTH && mesh.dimension() == 2;
    }
}
