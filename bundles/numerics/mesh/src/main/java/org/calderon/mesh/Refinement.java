package org.calderon.mesh;

import org.calderon.linalg.SparseMatrix;

/**
 * One step from a coarse mesh to a finer one. Old nodes keep their numbers and places; new nodes follow them.
 *
 * @param fine the finer mesh, ready to be refined again
 * @param prolongation interpolates nodal values linearly: a row for each fine node, a column for each coarse one
 * @param parents the coarse cell that each fine cell was cut from
 */
public record Refinement(Bisection fine, SparseMatrix prolongation, int[] parents) {
    /** The finer mesh. */
    public Mesh mesh() {
        return fine.mesh();
    }
}
